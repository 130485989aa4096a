// This overlay labels each join between two pieces with its parametric and its geometric continuity.
#include "curves/analysis/shape.h"
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawJoins(Stage& stage, const CurveSubject& subject) {
    const Curve& curve = subject.curve();
    const Vec2 size = stage.camera.cover(subject.study.pointIndex().bounds()).size();
    if (stage.scene.isDrawing() && std::max(size.x, size.y) < stage.pen.pixels(70))
        return; // its badges would bury it, and what is round it
    for (const std::size_t index : stage.visiblePieces(curve, 24)) {
        if (index >= joinCount(curve))
            continue;
        const Join join = joinAfter(curve, index);
        const Vec at = curve.piece(index).end();
        const Color color = stage.theme.smoothness(std::max(join.parametric, join.geometric));
        stage.note({at}, fmt::format("C^{{{}}} G^{{{}}}", join.parametric, join.geometric), color,
                   Labels::essential);
        if (subject.focus.is(Focus::Kind::Join, index))
            stage.marker(at, Marker::Disc, 8, color, {}, true);
    }
}

} // namespace

extern const Overlay joinsOverlay{
    .name = overlay::joins,
    .title = "Continuity at joins",
    .suits = [](const Object& object) { return isCurve(object) && !object.method().has(OnePolynomial); },
    .draw = onCurve<drawJoins>,
    .order = 10,
    .reveals = Reveals::Number};

} // namespace batten
