// Each tangent is the mean of the two secants beside it: mᵢ = (sᵢ₋₁ + sᵢ) / 2.

#include "curves/methods/local_spline.h"

namespace batten {
namespace {

Curve fitFiniteDifference(const Problem& problem) {
    return localSpline(problem,
                       [](const Neighbourhood& at) { return smooth((at.secantBefore + at.secantAfter) / 2.0); });
}

} // namespace

Method finiteDifferenceMethod() {
    return {
        .name = "finite-difference",
        .title = "Finite difference",
        .family = splineFamily,
        .formula = "m_{i} = (s_{i−1} + s_{i}) / 2",
        .summary =
            "Each tangent is the mean of the two secants beside it. With uniform parameters this is Catmull-Rom.",
        .makes = CurveRule{fitFiniteDifference, &hermiteForm},
        .traits = Interpolates | Linear | Local | JoinsC1,
        .settings = localSettings(),
        .handles = splineHandles,
        .derivation = localDerivation(),
    };
}

} // namespace batten
