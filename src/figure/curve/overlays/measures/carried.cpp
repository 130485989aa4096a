// This overlay draws the curve as it would be if it had been moved itself, and not made anew from the moved points.

#include "scene/curve/carried.h"
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawCarried(Stage& stage) {
    if (const std::optional<Curve> curve = carriedCurve(stage.scene.active()))
        stage.curve(*curve,
                    stage.pen.stroke(stage.theme.orange.toward(stage.theme.paper, 0.5), 3 * stage.curveWidth),
                    Labels::curve);
}

/// Until then the band lies on the live curve, and would give that away.
bool hasBeenCarried(const Object& object) {
    return object.carriedBy != glm::dmat3(1);
}

} // namespace

extern const Overlay carriedOverlay{.name = overlay::carried,
                                    .title = "The old curve, carried along",
                                    .suits = isCurve,
                                    .draw = drawCarried,
                                    .pass = Pass::BehindAll,
                                    .isData = hasBeenCarried,
                                    .sections = {Section::Transform}};

} // namespace batten
