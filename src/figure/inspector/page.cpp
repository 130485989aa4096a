#include "figure/inspector/page.h"
#include "figure/asking.h"
#include "figure/inspector/layout.h"
#include "figure/overlay.h"

#include <cassert>

namespace batten {

extern const InspectorPage emptyPage{.name = page::none,
                                     .tab = InspectorTab::None,
                                     .suits = anyObject,
                                     .draw = [](Pen& pen, const Subject& /*subject*/, Rect space) {
                                         drawApology(pen, space, "Pick a curve to see its working here.");
                                     }};

const InspectorPage& pageNamed(PageName name) {
    assert(entryNamed(pages(), name));
    return *entryNamed(pages(), name);
}

const InspectorPage& pageFor(PageName wanted, const Object& object) {
    const auto search = [&](const auto& isWanted) {
        return std::find_if(pages().begin(), pages().end(),
                            [&](const InspectorPage& row) { return isWanted(row) && row.suits(object); });
    };
    const InspectorTab tab = pageNamed(wanted).tab;
    for (const auto found : {search([&](const InspectorPage& row) { return row.name == wanted; }),
                             search([&](const InspectorPage& row) {
                                 return row.tab == tab && row.isFirstChoice && row.isFirstChoice(object.method());
                             }),
                             search([&](const InspectorPage& row) { return row.tab == tab; })})
        if (found != pages().end())
            return *found;
    return pageFor(page::none, object);
}

Drawing drawPage(const Subject& subject, PageName wanted, const Rect& rect) {
    Drawing drawing{rect, subject.style.theme.card};
    Pen pen(drawing, subject.style);
    const Rect space{rect.low + Vec2(pen.pixels(28), pen.pixels(8)),
                     rect.high - Vec2(pen.pixels(28), pen.pixels(8))};
    if (space.width() < pen.pixels(200) || space.height() < pen.pixels(60))
        return drawing;
    const InspectorPage& shown = pageFor(wanted, subject.scene.active());
    if (withholds(subject.scene, shown.name)) {
        drawApology(pen, space, "This page is held back until the answer is revealed.");
        return drawing;
    }
    shown.draw(pen, subject, space);
    // The type stops shrinking where it could no longer be read. The scroll bar then shows how much is missing.
    if (constexpr double smallestScale = 0.4;
        drawing.scroll && !subject.style.scrolls && subject.style.scale > smallestScale) {
        Subject smaller = subject;
        smaller.style.scale *= 0.88;
        return drawPage(smaller, wanted, rect);
    }
    return drawing;
}

} // namespace batten
