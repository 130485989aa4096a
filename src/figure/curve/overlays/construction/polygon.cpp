// This overlay draws the polygon of each piece's Bézier points.

#include "figure/curve/names.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

void drawPolygon(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostPieces = 60, mostNamed = 7;
    const Fit& fit = subject.fit();
    const bool isConstructedOn =
        stage.scene.shows(overlay::construction) && subject.derivation().scheme->base == Scheme::Base::Polygon;
    if (!stage.scene.shows(overlay::polygon) && !isConstructedOn)
        return;
    const bool unreliable = subject.study.isUnreliable(), ownPoints = fit.nodeAtControl(0).has_value();
    // A B-spline has a polygon of its own, so the Bézier pieces take turns in two other colours.
    const auto colorOf = [&](std::size_t piece) {
        return subject.spline() ? stage.theme.series(piece % 2) : unreliable ? stage.theme.rule : stage.theme.muted;
    };
    const std::vector<std::size_t> pieces = stage.scene.shows(overlay::polygon)
                                                ? stage.visiblePieces(fit.curve, ownPoints ? 300 : mostPieces)
                                                : std::vector{subject.pieceAtCursor()};
    for (const std::size_t index : pieces) {
        const Piece piece = fit.curve.piece(index);
        const Color color = colorOf(index);
        for (int j = 1; j <= piece.degree(); ++j) {
            const Vec at = piece.control(j);
            stage.line(piece.control(j - 1), at, stage.pen.stroke(color, 1.7, unreliable ? Vec2(4, 8) : Vec2(0)));
            if (j == piece.degree() || ownPoints)
                continue;
            const std::size_t number = fit.curve.firstControlOf(index) + std::size_t(j);
            const Focus focus{Focus::Kind::Control, number};
            stage.marker(at, Marker::Square, canDrag(fit, focus) ? 6 : 4.5, color, focus);
            if (subject.spline() && stage.scene.shows(overlay::blossoms)) {
                if (subject.focus == focus || index == subject.pieceAtCursor())
                    stage.name(at, bezierBlossom(subject, index, j), color, 6);
            } else if (subject.focus == focus || (pieces.size() == 1 && std::size_t(piece.degree()) <= mostNamed)) {
                stage.name(at, fmt::format("b_{{{}}}", number), stage.theme.muted, 3);
            }
        }
    }
}

} // namespace

extern const Overlay polygonOverlay{
    .name = overlay::polygon,
    .title = "Bézier polygon",
    .suits = [](const Object& object) { return isCurve(object) && !object.method().has(OnKnots); },
    .draw = onCurve<drawPolygon, 1>,
    .pass = Pass::UnderShape,
    .order = 23,
    .drawsUnasked = true,
    .isData = curveWith<ControlPoints>,
    .isUsual = true};

extern const Overlay bezierPiecesOverlay{.name = overlay::polygon,
                                         .title = "Bézier pieces",
                                         .suits = curveWith<OnKnots>,
                                         .draw = onCurve<drawPolygon, 1>,
                                         .pass = Pass::UnderShape,
                                         .order = 23,
                                         .isUsual = true};

} // namespace batten
