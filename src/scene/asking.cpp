#include "scene/asking.h"

namespace batten {
namespace {

/// The overlays that show the data itself, and owe nothing to the curve.
Overlays givensOf(const Method& method) {
    Overlays givens{Overlay::Weights};
    givens.set(Overlay::Tangents, method.handles.has(Handle::Tangents) || method.has(FromAccelerations));
    if (!method.makesCurve())
        return givens | (method.handles.has(Handle::Seams) ? Overlays{Overlay::Controls, Overlay::Polygon}
                                                           : Overlays{Overlay::Controls});
    givens.set(method.has(OnKnots) ? Overlay::Controls : Overlay::Polygon, method.has(ControlPoints));
    return givens;
}

} // namespace

Scene asked(Scene scene) {
    if (!scene.question)
        return scene;
    const Question& question = *scene.question;
    Object& object = scene.active();
    scene.isAsking = true;
    scene.title = question.title.empty() ? "What do you expect?" : question.title;
    scene.caption = question.caption;
    if (question.hasOwnView())
        scene.outlook.view = scene.outlook.questionView;

    if (question.takesSketch()) // the curve as it was before a nudge is part of the question
        object.overlays =
            object.overlays & (Overlays{Overlay::Undisturbed} |
                               (scene.holdsBack(Held::Working) ? Overlays() : givensOf(object.method())));
    if (scene.holdsBack(Held::Curve))
        object.pinned.clear();
    if (scene.holdsBack(Held::Number)) {
        for (const Overlay counted : {Overlay::Joins, Overlay::Inflections, Overlay::Band, Overlay::Box})
            object.overlays.set(counted, false);
        if (question.number == "inflections") // the comb changes sides at each
            object.overlays.set(Overlay::Comb, false);
    }
    const bool asksForPoint = scene.holdsBack(Held::Number) && question.number.ends_with("-at-t");
    if (asksForPoint)
        object.overlays.set(Overlay::Construction, false);
    if (asksForPoint || scene.holdsBack(Held::Entry))
        for (const Overlay atT : {Overlay::Vectors, Overlay::Marks, Overlay::Ride, Overlay::Projection})
            object.overlays.set(atT, false);
    if (scene.holdsBack(Held::Entry)) {
        object.columns = std::min(object.columns.value_or(question.column), question.column - 1);
        scene.outlook.sheet = Sheet::Tableau;
    }
    if (withholds(scene, scene.outlook.sheet))
        scene.outlook.sheet = Sheet::None;
    return scene;
}

bool withholds(const Scene& scene, Sheet page) {
    if (!scene.isAsking || scene.question->holds.empty())
        return false;
    return page != Sheet::Tableau || scene.question->holds != Flags{Held::Entry};
}

} // namespace batten
