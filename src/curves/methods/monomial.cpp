// The interpolating polynomial in powers, evaluated by Horner's rule:
//
//     x = Σ aⱼ uʲ = a₀ + u (a₁ + u (a₂ + … + u aₙ))
//
// High powers look alike on [0, 1], so the aⱼ grow large and must cancel. Float32 gives out on this form first.

#include "curves/methods/aitken.h"
#include "curves/methods/one_polynomial.h"

namespace batten {
namespace {

std::vector<Coefficient> powersOfU(const EyePiece& seen) {
    return asCoefficients(toPowers(seen.bezier));
}

constexpr Form hornerForm{.name = "HORNER", .title = "Monomial", .ofPiece = powersOfU};

} // namespace

Method monomialMethod() {
    return formOfInterpolant({
        .name = "monomial",
        .title = "Monomial",
        .formula = "x(t) = Σ a_{j} t^{j}\nM A = P,  m_{ij} = t_{i}^{j}",
        .summary =
            "The same curve in powers of t: the easiest form to write down, and the first to lose its digits.",
        .makes = CurveRule{fitInterpolant, &hornerForm},
        .derivation = {&aitkenScheme, System::Powers, {PointVector::Tangent}},
    });
}

} // namespace batten
