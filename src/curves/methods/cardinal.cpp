// The cardinal spline. Each tangent runs along the chord between the point's neighbours, shortened by a tension c:
//
//     mᵢ = (1 − c) (pᵢ₊₁ − pᵢ₋₁) / (tᵢ₊₁ − tᵢ₋₁)

#include "curves/methods/local_spline.h"

namespace batten {
namespace {

constexpr Setting cardinalTension = shapeSetting("tension", "Tension c", "Shortens the tangents, to nothing at 1");

Curve fitCardinal(const Problem& problem) {
    const double c = problem.settings.number(cardinalTension);
    const auto rule = [c](const Neighbourhood& at) {
        const Vec chord = at.stepBefore * at.secantBefore + at.stepAfter * at.secantAfter;
        return smooth((1 - c) * chord / (at.stepBefore + at.stepAfter));
    };
    return localSpline(problem, rule, [c](std::size_t) { return c; });
}

} // namespace

Method cardinalMethod() {
    return {
        .name = "cardinal",
        .title = "Cardinal",
        .family = splineFamily,
        .formula = "m_{i} = (1 − c) (p_{i+1} − p_{i−1}) / (t_{i+1} − t_{i−1})",
        .summary =
            "Each tangent is parallel to the chord between the neighbours. Tension c shortens it, to nothing at 1.",
        .makes = CurveRule{fitCardinal, &hermiteForm},
        .traits = Interpolates | Linear | Local | JoinsC1,
        .settings = localSettings({cardinalTension}),
        .handles = splineHandles,
        .derivation = localDerivation(),
    };
}

} // namespace batten
