// De Casteljau's algorithm: a point of the Bézier curve with control points b₀ … bₙ, by cutting every edge of the
// polygon in the same ratio, over and over.
//
//     bᵢ⁰ = bᵢ
//     bᵢʳ = (1 − u) bᵢʳ⁻¹ + u bᵢ₊₁ʳ⁻¹,   r = 1 … n,   i = 0 … n − r
//
// bᵢʳ(u) is the Bézier curve of bᵢ … bᵢ₊ᵣ, so b₀ⁿ(u) is the curve. For u in [0, 1] no weight is negative, which
// keeps the curve in the polygon's hull and keeps rounding errors small.

#include "curves/methods/de_casteljau.h"

namespace batten {

Tableau deCasteljau(const std::vector<Vec>& points, double t0, double t1, double t) {
    assert(!points.empty());
    Tableau tableau(casteljauScheme, points, {t0, t1});
    auto& b = tableau.columns;
    const std::size_t n = points.size() - 1;
    const double u = t1 > t0 ? (t - t0) / (t1 - t0) : 0;
    for (std::size_t r = 1; r <= n; ++r) {
        for (std::size_t i = 0; i <= n - r; ++i) {
            b[r][i] = b[r - 1][i] + u * (b[r - 1][i + 1] - b[r - 1][i]);
            tableau.weights[r][i] = u;
        }
    }
    return tableau;
}

namespace {

Tableau deCasteljauOnPiece(const Fit& fit, double t) {
    const std::size_t index = fit.curve.pieceIndexAt(t);
    const Piece piece = fit.curve.piece(index);
    Tableau tableau = deCasteljau(piece.controls(), piece.t0, piece.t1, t);
    tableau.first = long(fit.curve.firstControlOf(index));
    return tableau;
}

Curve bezierCurveOf(const Tableau& tableau, IndexRange points) {
    return Curve::fromBezier(tableau.nodes[0], tableau.nodes[1],
                             std::span(tableau.columns[0]).subspan(points.first, points.last - points.first));
}

std::vector<Coefficient> bezierPoints(const EyePiece& seen) {
    return asCoefficients(seen.bezier);
}

} // namespace

const Scheme casteljauScheme{.base = Scheme::Base::Polygon, .at = deCasteljauOnPiece, .trace = bezierCurveOf};
const Form casteljauForm{.name = "CASTELJAU", .title = "Bernstein", .ofPiece = bezierPoints, .triangular = true};

} // namespace batten
