// The rational Bézier curve:
//
//     x(t) = Σ Bⱼⁿ(t) wⱼ bⱼ / Σ Bⱼⁿ(t) wⱼ
//
// It is the shadow, on the plane w = 1, of the polynomial curve with the control points (wⱼ bⱼ, wⱼ). So de
// Casteljau's algorithm runs on those, and the division comes last.

#include "curves/methods/rational_bezier.h"

#include "curves/methods/b_spline.h"

namespace batten {
namespace {

Curve fitRationalBezier(const Problem& problem) {
    std::vector<Weighted> controls(problem.nodes.size());
    for (std::size_t j = 0; j < controls.size(); ++j)
        controls[j] = problem.nodes.points.weighted(j);
    return Curve::fromRational(0, 1, controls);
}

Tableau rationalDeCasteljau(const Fit& fit, double t) {
    const std::size_t index = fit.curve.pieceIndexAt(t);
    const Piece piece = fit.curve.piece(index);
    const auto n = std::size_t(piece.degree());
    Tableau tableau(rationalScheme, piece.weightedControls(), {piece.t0, piece.t1});
    for (std::size_t r = 1; r <= n; ++r)
        for (std::size_t i = 0; i + r <= n; ++i)
            tableau.blendParents(r, i, piece.fractionAt(t));
    tableau.first = long(fit.curve.firstControlOf(index));
    return tableau;
}

Curve rationalCurveOf(const Tableau& tableau, IndexRange points) {
    return Curve::fromRational(tableau.nodes[0], tableau.nodes[1], tableau.weightedData(points));
}

std::vector<Coefficient> homogeneousPoints(const EyePiece& seen) {
    std::vector<Weighted> controls;
    for (int j = 0; j <= seen.piece.degree(); ++j)
        controls.push_back({seen.bezier[std::size_t(j)], seen.piece.weight(j)});
    return asHomogeneous(controls);
}

} // namespace

const Scheme rationalScheme{.base = Scheme::Base::Polygon, .at = rationalDeCasteljau, .trace = rationalCurveOf};

const Form rationalForm{
    .name = "RATIONAL", .title = "Rational Bézier", .ofPiece = homogeneousPoints, .triangular = true};

Method rationalBezierMethod() {
    return {
        .name = "rational-bezier",
        .title = "Rational Bézier",
        .family = knotsFamily,
        .formula = "x(t) = Σ B_{j}^{n}(t) w_{j} b_{j} / (Σ B_{j}^{n}(t) w_{j})",
        .summary = "A Bézier curve whose points have weights. With three points it is a conic: pull the middle "
                   "stem to choose which.",
        .makes = CurveRule{fitRationalBezier, &rationalForm},
        .traits = Linear | OnePolynomial | ControlPoints | Rational | DefinedByScheme,
        .handles = {Handle::Points, Handle::Weights, Handle::Subdivision},
        .derivation = {.scheme = &rationalScheme, .letter = 'b'},
    };
}

} // namespace batten
