// This overlay joins a free point to the nearest point of the curve.
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

void drawNearest(Stage& stage, const CurveSubject& subject) {
    const Vec free = freePointOf(subject.object, subject.study);
    const Color color = stage.theme.sky;
    stage.marker(free, Marker::Square, 8, color, {Focus::Kind::FreePoint});
    if (!maySearch(stage, subject))
        return;
    const Nearest& nearest = subject.study.nearest(free);
    stage.line(free, nearest.point, stage.pen.stroke(color, 3), Labels::curve);
    stage.marker(nearest.point, Marker::Halo, 11, color);
    const bool isOn = nearest.distance <= 16 * epsilon * subject.study.pointIndex().bounds().magnitude();
    stage.note({free}, "distance " + rounded(isOn ? 0 : nearest.distance, 4), color);
    stage.note({nearest.point}, pointText(subject, nearest.point), color, Labels::essential);
}

} // namespace

extern const Overlay nearestOverlay{.name = overlay::nearest,
                                    .title = "Nearest point",
                                    .suits = isCurve,
                                    .draw = onCurve<drawNearest>,
                                    .reveals = Reveals::Measures,
                                    .sections = {Section::Answers}};

} // namespace batten
