// This overlay draws the curve's bounding box. A ring marks each place where the curve touches it.
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawBox(Stage& stage, const CurveSubject& subject) {
    const Extremes& extremes = subject.study.extremes();
    const int dimensions = subject.dimensions();
    for (int corner = 0; corner < 1 << dimensions; ++corner)
        for (int axis = 0; axis < dimensions; ++axis)
            if ((corner & 1 << axis) == 0)
                stage.line(extremes.box.corner(corner), extremes.box.corner(corner | 1 << axis),
                           stage.pen.stroke(stage.theme.sky, 2, {8, 6}));
    for (std::size_t axis = 0; axis < std::size_t(dimensions); ++axis)
        for (const double t : {extremes.times[axis].x, extremes.times[axis].y})
            stage.marker(subject.curve().at(t), Marker::Halo, 13, stage.theme.series(axis));
}

} // namespace

extern const Overlay boxOverlay{.name = overlay::box,
                                .title = "Bounding box",
                                .suits = isCurve,
                                .draw = onCurve<drawBox>,
                                .order = 12,
                                .reveals = Reveals::Number};

} // namespace batten
