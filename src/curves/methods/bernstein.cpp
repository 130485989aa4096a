// The interpolating polynomial in Bernstein form:
//
//     x(t) = Σ Bⱼⁿ(u) bⱼ,   Bⱼⁿ(u) = C(n, j) uʲ (1 − u)ⁿ⁻ʲ,   u = (t − t₀) / (tₙ − t₀)
//
// x(tᵢ) = pᵢ asks that M B = P, with mᵢⱼ = Bⱼⁿ(uᵢ). M grows ill-conditioned with n, so it is shown but not solved:
// Polynomial::bezier finds the same bⱼ. De Casteljau's algorithm then draws the curve from them.

#include "curves/methods/de_casteljau.h"
#include "curves/methods/one_polynomial.h"

namespace batten {

Method bernsteinMethod() {
    return formOfInterpolant({
        .name = "bernstein",
        .title = "Bernstein",
        .formula = "x(t) = Σ B_{j}^{n}(u) b_{j}\nM B = P,  m_{ij} = B_{j}^{n}(u_{i})",
        .summary = "Solving M B = P gives the Bézier polygon of the curve through the data.",
        .makes = CurveRule{fitInterpolant, &casteljauForm},
        .derivation = {&casteljauScheme, System::Polygon, {PointVector::Tangent}},
    });
}

} // namespace batten
