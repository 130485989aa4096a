#include "figure/asking.h"
#include "figure/overlay.h"

namespace batten {

Scene asked(Scene scene) {
    if (!scene.question)
        return scene;
    const Question& question = *scene.question;
    Object& object = scene.active();
    scene.isAsking = true;
    scene.title = question.title.empty() ? "What do you expect?" : question.title;
    scene.caption = question.caption;
    if (question.hasOwnView())
        scene.viewState.view = scene.viewState.questionView;

    if (question.takesSketch()) // the curve as it was before a nudge is part of the question
        std::erase_if(object.overlays, [&](OverlayName name) {
            const Overlay* row = overlayFor(name, object);
            const bool isGiven = row && row->isData && row->isData(object) && !scene.holdsBack(Held::Working);
            return !isGiven && name != overlay::undisturbed;
        });
    if (question.takesSketch())
        scene.show(overlay::crossings, false);
    if (scene.holdsBack(Held::Curve))
        object.pinned.clear();
    const bool asksForPoint = scene.holdsBack(Held::Number) && question.number.ends_with("-at-t");
    for (const Overlay& row : overlays())
        if ((row.reveals == Reveals::Number && scene.holdsBack(Held::Number)) ||
            (row.reveals == Reveals::Measures && scene.holdsMeasures()) ||
            (row.reveals == Reveals::PointAtCursor && (asksForPoint || scene.holdsBack(Held::Entry))))
            scene.show(row.name, false);
    if (scene.holdsBack(Held::Number) && question.number == "inflections") // the comb changes sides at each
        object.overlays.erase(overlay::comb);
    if (asksForPoint)
        object.overlays.erase(overlay::construction);
    if (scene.holdsBack(Held::Entry)) {
        object.properties.columns =
            std::min(object.properties.columns.value_or(question.column), question.column - 1);
        scene.viewState.page = page::tableau;
    }
    if (withholds(scene, scene.viewState.page))
        scene.viewState.page = page::none;
    return scene;
}

bool withholds(const Scene& scene, PageName page) {
    if (!scene.isAsking || scene.question->holds.empty())
        return false;
    return page != page::tableau || scene.question->holds != Flags{Held::Entry};
}

} // namespace batten
