// A spline that kinks: each piece takes its tangents from the secants outside it.

#include "curves/methods/local_spline.h"

namespace batten {
namespace {

Curve fitOneSided(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) {
        return Tangents{.arriving = at.secantAfter, .leaving = at.secantBefore};
    });
}

} // namespace

Method oneSidedMethod() {
    return {
        .name = "one-sided",
        .title = "One-sided",
        .family = splineFamily,
        .formula = "leaving: s_{i−1}    arriving: s_{i}",
        .summary = "Each piece takes its tangents from the secants outside it. Two pieces then disagree at their "
                   "join, and it kinks.",
        .makes = CurveRule{fitOneSided, &hermiteForm},
        .traits = Interpolates | Linear | Local,
        .settings = withParameters({closedSetting}, Offered::BesideMethod),
        .handles = {Handle::Points, Handle::Times},
        .derivation = localDerivation(),
    };
}

} // namespace batten
