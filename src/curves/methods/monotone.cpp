// PCHIP (Fritsch and Butland), with the end rule of Moler's pchip. In each coordinate,
//
//     1 / mᵢ = w / sᵢ₋₁ + (1 − w) / sᵢ,   w = (Δᵢ₋₁ + 2 Δᵢ) / (3 (Δᵢ₋₁ + Δᵢ))
//
// so a slope is at most three times either secant, which keeps each piece between its ends.

#include "curves/methods/de_casteljau.h"
#include "curves/methods/hermite.h"

namespace batten {
namespace {

/// Gives a weighted harmonic mean of the two secants, and zero where the data turns.
double innerSlope(double stepBefore, double stepAfter, double before, double after) {
    if (glm::sign(before) * glm::sign(after) <= 0)
        return 0;
    const double weight = (2 * stepAfter + stepBefore) / (3 * (stepBefore + stepAfter));
    return 1 / (weight / before + (1 - weight) / after);
}

/// Gives the slope of the parabola through the last three points, held back from overshooting.
double endSlope(double outerStep, double innerStep, double outer, double inner) {
    const double slope = outer + outerStep / (outerStep + innerStep) * (outer - inner);
    if (glm::sign(slope) != glm::sign(outer))
        return 0;
    return glm::sign(outer) != glm::sign(inner) && std::abs(slope) > 3 * std::abs(outer) ? 3 * outer : slope;
}

Curve fitMonotone(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const std::size_t last = nodes.intervals();
    return hermiteSpline(problem, [&](std::size_t i) {
        Vec slope = nodes.secant(0);
        const std::size_t a = i == 0 ? 0 : i - 1, b = i == 0 ? 1 : i == last ? last - 2 : i;
        const auto rule = i == 0 || i == last ? endSlope : innerSlope;
        for (int axis = 0; axis < 3 && last > 1; ++axis)
            slope[axis] = rule(nodes.step(a), nodes.step(b), nodes.secant(a)[axis], nodes.secant(b)[axis]);
        return Tangents{slope, slope};
    });
}

} // namespace

Method monotoneMethod() {
    return {
        .name = "monotone",
        .title = "Monotone",
        .family = splineFamily,
        .formula = "1/m_{i} = w / s_{i−1} + (1 − w) / s_{i}\nw = (Δ_{i−1} + 2 Δ_{i}) / (3 (Δ_{i−1} + "
                   "Δ_{i}))\nm_{i} = 0 where the data turns",
        .summary = "Slopes are held back so that, between two points, no coordinate goes beyond them (PCHIP).",
        .makes = CurveRule{fitMonotone, &hermiteForm},
        .traits = Interpolates | Local | JoinsC1,
        .settings = withParameters({}),
        .handles = {Handle::Points, Handle::Times},
        .derivation = {&casteljauScheme, System::HermitePiece, {PointVector::Tangent}},
    };
}

} // namespace batten
