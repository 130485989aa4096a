// De Boor's algorithm: a point of a B-spline of degree p, by cutting the edges of its polygon over and over. For t
// in the span [uₖ, uₖ₊₁),
//
//     dᵢ⁰ = dᵢ,   i = k − p … k
//     dᵢʳ = (1 − α) dᵢ₋₁ʳ⁻¹ + α dᵢʳ⁻¹,   α = (t − uᵢ) / (uᵢ₊ₚ₊₁₋ᵣ − uᵢ),   r = 1 … p
//
// and dₖᵖ is the point. In blossom labels dᵢ is b[uᵢ₊₁, …, uᵢ₊ₚ]. Two neighbours differ in one knot, and their
// blend has t in its place. After p steps only b[t, …, t] is left.

#include "curves/methods/de_boor.h"

namespace batten {

Tableau deBoor(const SplineSpan& span, double t) {
    assert(!span.points.empty() && span.knots.size() == 2 * (span.points.size() - 1));
    Tableau tableau(deBoorScheme, span.points, span.knots);
    const std::vector<double>& u = span.knots;
    const std::size_t p = span.points.size() - 1;
    for (std::size_t r = 1; r <= p; ++r)
        for (std::size_t j = 0; j + r <= p; ++j)
            tableau.blendParents(r, j, (t - u[j + r - 1]) / (u[j + p] - u[j + r - 1]));
    return tableau;
}

std::vector<std::optional<double>> blossomArguments(const Tableau& tableau, int column, std::size_t index) {
    const auto p = std::size_t(tableau.depth()), r = std::size_t(column);
    std::vector<std::optional<double>> arguments;
    for (std::size_t i = index + r; i < index + p; ++i)
        arguments.emplace_back(tableau.nodes[i]);
    arguments.insert(arguments.begin() + std::ptrdiff_t(p - index - r), r, std::nullopt);
    return arguments;
}

namespace {

Tableau deBoorOnSpan(const Fit& fit, double t) {
    const BSpline& spline = *fit.curve.spline();
    t = spline.knots.wrapped(t);
    const long k = spline.knots.spanAt(t);
    Tableau tableau = deBoor(spline.span(k), t);
    tableau.first = k - spline.degree();
    return tableau;
}

/// Without the knots that all their labels share, the points are a span of lower degree.
Curve lowerSpanOf(const Tableau& tableau, IndexRange points) {
    const auto p = std::size_t(tableau.depth()), r = points.last - points.first - 1;
    SplineSpan span{tableau.weightedData(points), {}};
    for (const std::size_t first : {points.first, points.first + p})
        for (std::size_t i = first; i < first + r; ++i)
            span.knots.push_back(tableau.nodes[i]);
    const double t0 = tableau.nodes[p - 1], t1 = tableau.nodes[p];
    span.toBezier(t0, t1);
    return Curve::fromRational(t0, t1, span.points);
}

std::vector<Coefficient> pointsAndKnots(const EyePiece& seen) {
    if (!seen.curve.spline()) // a lone point, which has degree 0 and no knots
        return {Coefficient(seen.bezier[0], 1)};
    const BSpline& spline = *seen.curve.spline();
    SplineSpan span = spline.span(spline.knots.spanAt(seen.piece.t0));
    for (Weighted& control : span.points)
        control.point = seen.toEye(control.point);
    std::vector<Coefficient> coefficients = asHomogeneous(span.points);
    for (const double knot : span.knots)
        coefficients.emplace_back(seen.piece.fractionAt(knot), 0, 0, 0);
    return coefficients;
}

} // namespace

const Scheme deBoorScheme{.base = Scheme::Base::Controls, .at = deBoorOnSpan, .trace = lowerSpanOf};
const Form deBoorForm{.name = "DE_BOOR", .title = "De Boor", .ofPiece = pointsAndKnots, .triangular = true};

} // namespace batten
