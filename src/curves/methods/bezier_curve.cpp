// The Bézier curve whose control points are the data: x(t) = Σ Bⱼⁿ(t) bⱼ on [0, 1]. See de_casteljau.cpp.

#include "curves/methods/de_casteljau.h"
#include "curves/methods/one_polynomial.h"

namespace batten {
namespace {

Curve fitBezier(const Problem& problem) {
    return Curve::fromBezier(0, 1, problem.nodes.points.positions.toVector());
}

} // namespace

Method bezierMethod() {
    return {
        .name = "bezier",
        .title = "Bézier curve",
        .family = polynomialFamily,
        .formula = "x(t) = Σ B_{j}^{n}(t) b_{j}",
        .summary = "The points steer, and only the ends are met. Cutting every edge in the same ratio, over and "
                   "over, finds the curve.",
        .makes = CurveRule{fitBezier, &casteljauForm},
        .traits = Linear | OnePolynomial | ControlPoints | DefinedByScheme,
        .settings = {normalizeSetting},
        .handles = {Handle::Points, Handle::Subdivision},
        .derivation = {.scheme = &casteljauScheme, .letter = 'b'},
    };
}

} // namespace batten
