// Aitken's algorithm: a point of the polynomial through p₀ … pₙ, by linear interpolation alone.
//
//     pᵢ⁰ = pᵢ
//     pᵢʳ = (1 − w) pᵢʳ⁻¹ + w pᵢ₊₁ʳ⁻¹,   w = (t − tᵢ) / (tᵢ₊ᵣ − tᵢ),   r = 1 … n,   i = 0 … n − r
//
// pᵢʳ(t) is the polynomial of degree r through pᵢ … pᵢ₊ᵣ. Its two parents agree at the nodes between, and w is 0
// and 1 at the two outer ones. So p₀ⁿ(t) is the curve.

#include "curves/methods/aitken.h"

#include "curves/methods/one_polynomial.h"

namespace batten {

Tableau aitken(const std::vector<Vec>& points, const std::vector<double>& nodes, double t) {
    assert(!points.empty() && nodes.size() == points.size());
    Tableau tableau(aitkenScheme, points, nodes);
    auto& p = tableau.columns;
    const std::size_t n = points.size() - 1;
    for (std::size_t r = 1; r <= n; ++r) {
        for (std::size_t i = 0; i <= n - r; ++i) {
            const double w = (t - nodes[i]) / (nodes[i + r] - nodes[i]);
            p[r][i] = p[r - 1][i] + w * (p[r - 1][i + 1] - p[r - 1][i]);
            tableau.weights[r][i] = w;
        }
    }
    return tableau;
}

namespace {

Tableau aitkenOnData(const Fit& fit, double t) {
    return aitken(fit.nodes.points.positions.toVector(), fit.nodes.t.toVector(), t);
}

Curve polynomialThrough(const Tableau& tableau, IndexRange points) {
    const std::size_t count = points.last - points.first;
    return Curve::fromPolynomial(tableau.nodes.front(), tableau.nodes.back(),
                                 Polynomial::through(std::span(tableau.nodes).subspan(points.first, count),
                                                     std::span(tableau.columns[0]).subspan(points.first, count)));
}

/// The shader runs the same recurrence, so it needs only each point and its node.
std::vector<Coefficient> pointsAndNodes(const EyePiece& seen) {
    std::vector<Coefficient> coefficients(seen.nodes.size());
    for (std::size_t i = 0; i < coefficients.size(); ++i)
        coefficients[i] = {seen.toEye(seen.nodes.point(i)), seen.piece.fractionAt(seen.nodes.t[i])};
    return coefficients;
}

constexpr Form aitkenForm{.name = "AITKEN", .title = "Aitken", .ofPiece = pointsAndNodes, .triangular = true};

} // namespace

const Scheme aitkenScheme{.base = Scheme::Base::Data, .at = aitkenOnData, .trace = polynomialThrough};

Method aitkenMethod() {
    return formOfInterpolant({
        .name = "aitken",
        .title = "Aitken",
        .formula = "p_{i}^{r} = (1 − w) p_{i}^{r−1} + w p_{i+1}^{r−1}\nw = (t − t_{i}) / (t_{i+r} − t_{i})",
        .summary = "Each new point blends two neighbours from the column before it.",
        .makes = CurveRule{fitInterpolant, &aitkenForm},
        .traits = DefinedByScheme,
        .derivation = {&aitkenScheme, System::BorrowedPolygon, {PointVector::Tangent}},
    });
}

} // namespace batten
