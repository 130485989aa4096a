// This overlay draws the rest of the conic that a rational quadratic is an arc of.

#include "curves/analysis/conic.h"
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawConic(Stage& stage, const CurveSubject& subject) {
    constexpr std::array names{"straight line", "circle", "ellipse", "parabola", "hyperbola"};
    const Piece piece = subject.curve().piece(subject.pieceAtCursor());
    if (piece.degree() != 2)
        return;
    const Color color = subject.curveColor();
    for (const Curve& part : restOfConic(piece))
        stage.curve(part, stage.pen.stroke(color.toward(stage.theme.paper, 0.35), 2.2, {5, 8}), 3);
    // This gives places at even steps along the arc, whatever the weights of its ends.
    const auto along = [&](double u) {
        const Weighted middle{piece.control(1), shapeFactor(piece)};
        return blend(blend({piece.start(), 1}, middle, u), blend(middle, {piece.end(), 1}, u), u).point;
    };
    stage.note({along(0.5), along(0.3), along(0.7), along(0.15), along(0.85)}, names[std::size_t(conicOf(piece))],
               color);
}

} // namespace

extern const Overlay conicOverlay{.name = overlay::conic,
                                  .title = "Conic of a quadratic",
                                  .suits = curveWith<Rational>,
                                  .draw = onCurve<drawConic>,
                                  .pass = Pass::UnderShape,
                                  .order = 21};

} // namespace batten
