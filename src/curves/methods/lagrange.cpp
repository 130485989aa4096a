// The interpolating polynomial in Lagrange's form:
//
//     x(t) = Σ Lᵢ(t) pᵢ,   Lᵢ(t) = wᵢ Πⱼ≠ᵢ (t − tⱼ),   wᵢ = 1 / Πⱼ≠ᵢ (tᵢ − tⱼ)
//
// Lᵢ is 1 at tᵢ and 0 at every other node, so there is no system to solve.

#include "curves/methods/lagrange.h"

#include "curves/methods/aitken.h"
#include "curves/methods/one_polynomial.h"

namespace batten {

LagrangeBasis::LagrangeBasis(std::span<const double> times)
    : start_(times.front()), length_(times.back() - times.front()) {
    for (const double t : times) {
        double product = 1;
        for (const double other : times)
            product *= other == t ? 1 : 4 * (t - other) / length_;
        nodes_.push_back(scaled(t));
        weights_.push_back(1 / product);
    }
}

std::vector<double> LagrangeBasis::at(double t) const {
    // Products from the left and from the right avoid dividing by t − tᵢ, which may be zero.
    const double s = scaled(t);
    std::vector<double> values = weights_;
    double fromLeft = 1, fromRight = 1;
    for (std::size_t i = 0, j = values.size() - 1; i < values.size(); ++i, --j) {
        values[i] *= fromLeft;
        values[j] *= fromRight;
        fromLeft *= s - nodes_[i];
        fromRight *= s - nodes_[j];
    }
    return values;
}

namespace {

/// Lists each point with its node, and then each wᵢ.
std::vector<Coefficient> pointsAndWeights(const EyePiece& seen) {
    const LagrangeBasis basis(seen.nodes.t.toVector());
    const std::size_t count = seen.nodes.size();
    std::vector<Coefficient> coefficients(2 * count);
    for (std::size_t i = 0; i < count; ++i) {
        coefficients[i] = {seen.toEye(seen.nodes.point(i)), basis.scaledNodes()[i]};
        coefficients[count + i] = {Vec(basis.weights()[i]), 0};
    }
    return coefficients;
}

constexpr Form lagrangeForm{.name = "LAGRANGE", .title = "Lagrange", .ofPiece = pointsAndWeights};

} // namespace

Method lagrangeMethod() {
    return formOfInterpolant({
        .name = "lagrange",
        .title = "Lagrange",
        .formula = "x(t) = Σ L_{i}(t) p_{i}",
        .summary = "Each point has a polynomial that is 1 at its own t and 0 at the others. The curve is their "
                   "weighted sum.",
        .makes = CurveRule{fitInterpolant, &lagrangeForm},
        .derivation = {&aitkenScheme, System::BorrowedPolygon, {PointVector::Tangent}},
    });
}

} // namespace batten
