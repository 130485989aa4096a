// The Catmull-Rom spline. Each tangent is the slope of the parabola through a point and its two neighbours:
//
//     mᵢ = (Δᵢ sᵢ₋₁ + Δᵢ₋₁ sᵢ) / (Δᵢ₋₁ + Δᵢ),   Δᵢ = tᵢ₊₁ − tᵢ,   sᵢ = (pᵢ₊₁ − pᵢ) / Δᵢ
//
// With uniform parameters that is (pᵢ₊₁ − pᵢ₋₁) / 2.

#include "curves/methods/catmull_rom.h"

#include "curves/methods/barry_goldman.h"
#include "curves/methods/local_spline.h"

namespace batten {

Curve fitCatmullRom(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) { return smooth(at.fromBefore() + at.fromAfter()); });
}

Method catmullRomMethod() {
    return {
        .name = "catmull-rom",
        .title = "Catmull-Rom",
        .family = splineFamily,
        .formula = "m_{i} = (Δ_{i} s_{i−1} + Δ_{i−1} s_{i}) / (Δ_{i−1} + Δ_{i})",
        .summary = "Each tangent comes from the point's two neighbours; with uniform parameters it is half the "
                   "chord between them.",
        .makes = CurveRule{fitCatmullRom, &cubicForm},
        .traits = Interpolates | Linear | Local | JoinsC1,
        .settings = localSettings(),
        .handles = splineHandles,
        .derivation = localDerivation(barryGoldmanScheme),
    };
}

} // namespace batten
