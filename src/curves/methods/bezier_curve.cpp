// The Bézier curve whose control points are the data: x(t) = Σ Bⱼⁿ(t) bⱼ on [0, 1]. See de_casteljau.cpp.

#include "curves/methods/de_casteljau.h"
#include "curves/methods/one_polynomial.h"

namespace batten {
namespace {

Curve fitBezier(const Problem& problem) {
    return Curve::fromBezier(0, 1, problem.knots.points.positions.toVector());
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
        .traits = Linear | OnePolynomial | ControlPoints,
        .settings = {normalizeSetting},
        .handles = {Handle::Points, Handle::Subdivision},
        .working = {.shown = {{Overlay::Construction, When::CalmAndSmall}, {Overlay::Polygon, When::Always}},
                    .offered = {Overlay::LowerCurves, Overlay::Family, Overlay::Band},
                    .scheme = &casteljauScheme,
                    .system = System::BezierPiece,
                    .reports = {Report::Monomial, Report::Lebesgue},
                    .names = {'b', 'b'}},
        .pages = curvePages(Sheet::Tableau, {Sheet::Bernstein, Sheet::Monomial}),
    };
}

} // namespace batten
