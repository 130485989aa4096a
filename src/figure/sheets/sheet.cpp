#include "figure/sheets/sheet.h"

#include "curves/analysis/systems.h"
#include "figure/kinds.h"
#include "figure/numbers.h"
#include "figure/sheets/pages.h"
#include "scene/asking.h"

namespace batten {

bool isNarrow(const Pen& pen, const Rect& space) {
    return space.width() < pen.pixels(520) && space.height() > pen.pixels(220);
}

Rect cutAside(const Pen& pen, Rect& space, const Aside& aside) {
    if (isNarrow(pen, space)) {
        const Rect foot = space.cutBottom(pen.pixels(aside.height));
        space.cutBottom(pen.pixels(8));
        return foot;
    }
    const Rect column = space.cutRight(std::min(pen.pixels(aside.width), aside.share * space.width()));
    space.cutRight(pen.pixels(aside.gap));
    return column;
}

void drawFacts(Pen& pen, Rect& space, const std::vector<Fact>& facts) {
    constexpr Font nameFont{16}, valueFont{18, true};
    for (const Fact& fact : facts) {
        const std::vector<std::string> lines =
            pen.wrap(fact.name, nameFont, space.width() - pen.width(fact.value, valueFont) - pen.pixels(12));
        const double height = double(lines.size()) * pen.lineHeight(nameFont);
        if (height > space.height())
            return;
        Rect row = space.cutTop(height);
        space.cutTop(pen.pixels(8));
        pen.text({row.high.x, row.centre().y}, fact.value, valueFont,
                 pen.theme().lettering(fact.color.value_or(pen.theme().ink)), anchor::right);
        for (const std::string& line : lines)
            pen.text({row.low.x, row.cutTop(pen.lineHeight(nameFont)).centre().y}, line, nameFont,
                     pen.theme().muted);
    }
}

void drawRemark(Pen& pen, Rect& space, std::string_view text) {
    constexpr Font font{15};
    if (double(pen.wrap(text, font, space.width()).size()) * pen.lineHeight(font) <= space.height() + pen.pixels(4))
        pen.paragraph(space, text, font, pen.theme().muted);
}

void drawApology(Pen& pen, const Rect& space, std::string_view text) {
    const std::vector<std::string> lines = pen.wrap(text, {17}, space.width());
    Vec2 at = space.centre() - Vec2(0, pen.lineHeight({17}) * double(lines.size()) / 2);
    for (const std::string& line : lines) {
        pen.text(at, line, {17}, pen.theme().muted, anchor::centre);
        at.y += pen.lineHeight({17});
    }
}

Fact conditionFact(const Theme& theme, std::string name, double condition) {
    if (condition < unreliableCondition)
        return {std::move(name), rounded(condition, condition < 1e3 ? 3 : 2)};
    return {std::move(name), rounded(condition, 1) + ", unreliable", theme.vermilion};
}

IndexRange piecesNear(const Curve& curve, double t, std::size_t most) {
    // The window moves half its width at a time, so that it holds still while t is dragged in it.
    const std::size_t count = curve.pieceCount(), half = most / 2, index = curve.pieceIndexAt(t);
    const std::size_t first =
        count <= most ? 0 : std::min((index - std::min(index, half / 2)) / half * half, count - most);
    return {first, std::min(first + most, count)};
}

bool suits(Sheet sheet, const Object& object) {
    const Method& method = object.method();
    if ((sheet == Sheet::Error || sheet == Sheet::Convergence) && !object.function())
        return false;
    return sheet == Sheet::None || std::find(method.pages.begin(), method.pages.end(), sheet) != method.pages.end();
}

Sheet sheetFor(Sheet wanted, const Object& object) {
    if (suits(wanted, object))
        return wanted;
    for (const Sheet page : object.method().pages)
        if (suits(page, object) && entryFor(sheetNames, page).tab == entryFor(sheetNames, wanted).tab)
            return page;
    return Sheet::None;
}

Drawing drawSheet(const Subject& subject, Sheet sheet, const Rect& rect) {
    Drawing drawing{rect, subject.style.theme.card};
    Pen pen(drawing, subject.style);
    const Rect space{rect.low + Vec2(pen.pixels(28), pen.pixels(8)),
                     rect.high - Vec2(pen.pixels(28), pen.pixels(8))};
    if (space.width() < pen.pixels(200) || space.height() < pen.pixels(60))
        return drawing;
    sheet = sheetFor(sheet, subject.scene.active());
    if (withholds(subject.scene, sheet)) {
        drawApology(pen, space, "This page is held back until the answer is revealed.");
        return drawing;
    }
    subject.study.visit([&](const auto& own) { drawPage(pen, subject, own, sheet, space); });
    // The type stops shrinking where it could no longer be read. The scroll bar then shows how much is missing.
    if (constexpr double smallestScale = 0.4;
        drawing.scroll && !subject.style.scrolls && subject.style.scale > smallestScale) {
        Subject smaller = subject;
        smaller.style.scale *= 0.88;
        return drawSheet(smaller, sheet, rect);
    }
    return drawing;
}

} // namespace batten
