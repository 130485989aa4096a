// The objects that are not active.

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "scene/handles.h"

namespace batten {

bool showsRestingPoints(const Scene& scene) {
    // The handles of a drawing would be only stray dots beside its outlines.
    return scene.objects.pointCount() - scene.active().points.size() <= (scene.isDrawing() ? 0 : 200);
}

const Study::Crowd* crowdOf(const Subject& subject) {
    constexpr std::size_t mostAlone = 24;
    return subject.scene.objects.size() > mostAlone && subject.study.crowd().curve ? &subject.study.crowd()
                                                                                   : nullptr;
}

void drawRestingObjects(Stage& stage) {
    const Theme& theme = stage.theme;
    const double width = 0.75 * stage.subject.style.curveWidth;
    const Look resting{theme.muted.toward(theme.paper, 0.2), Color::hex(0xD5DAE0), width},
        pointed{theme.blue, Color::hex(0xC0DCF0), width};
    const Study::Crowd* crowd = crowdOf(stage.subject);
    if (crowd)
        stage.curve(
            {*crowd->curve, stage.camera, stage.pen.stroke(resting.line, stage.thinned(*crowd->curve, width))}, 0);
    const bool withPoints = showsRestingPoints(stage.scene);
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (k == stage.scene.objects.activeIndex())
            return;
        const bool isPointed = stage.subject.focus.is(Focus::Kind::Object, k);
        const Look& look = isPointed ? pointed : resting;
        if (isPointed || !crowd || !crowd->holds[k])
            drawShape(stage, object, study, look);
        if (withPoints && pointsAreHandles(object))
            for (const Vec& point : object.points.positions.toVector())
                stage.marker(point, Marker::Disc, 4.5, look.line);
    });
}

} // namespace batten
