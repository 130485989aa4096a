// The objects that are not active.

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "scene/handles.h"

namespace batten {

bool showsRestingPoints(const Scene& scene) {
    return scene.objects.pointCount() - scene.active().points.size() <= 200;
}

void drawRestingObjects(Stage& stage) {
    const Theme& theme = stage.theme;
    const double width = 0.75 * stage.subject.style.curveWidth;
    const Look resting{theme.muted.toward(theme.paper, 0.2), Color::hex(0xD5DAE0), width},
        pointed{theme.blue, Color::hex(0xC0DCF0), width};
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (k == stage.scene.objects.activeIndex())
            return;
        const Look& look = stage.subject.focus.is(Focus::Kind::Object, k) ? pointed : resting;
        drawShape(stage, object, study, look);
        if (showsRestingPoints(stage.scene) && pointsAreHandles(object))
            for (const Vec& point : object.points.positions.toVector())
                stage.marker(point, Marker::Disc, 4.5, look.line);
    });
}

} // namespace batten
