// Bézier curves of degree d, end to end. Piece k has the points dk … dk + d, and t from k to k + 1.

#include "curves/methods/bezier_spline.h"

#include "curves/fitting/assemble.h"
#include "curves/methods/de_casteljau.h"

namespace batten {
namespace {

Curve fitBezierSpline(const Problem& problem) {
    const Runs runs(problem.knots, int(pieceDegreeOf(problem.settings)));
    const double divisor = problem.settings.normalize ? double(runs.count()) : 1;
    return assemble(problem, runs.count(), [&](PieceBlock& block, std::size_t k) {
        block.addBezier(double(k) / divisor, double(k + 1) / divisor, runs.points(k));
    });
}

} // namespace

Method bezierSplineMethod() {
    return {
        .name = "bezier-spline",
        .title = "Bézier spline",
        .family = otherFamily,
        .formula = "x(u) = Σ B_{j}^{d}(u) b_{dk+j} on piece k",
        .summary = "Bézier curves end to end. A join is smooth when the handles on either side of it line up.",
        .makes = CurveRule{fitBezierSpline, &casteljauForm},
        .traits = Linear | ControlPoints,
        .settings = {normalizeSetting, pieceDegreeSetting, closedSetting},
        .handles = {Handle::Points, Handle::Joins, Handle::Subdivision},
        .working = {.shown = {{Overlay::Polygon, When::Always}},
                    .offered = {Overlay::Joins, Overlay::Band},
                    .scheme = &casteljauScheme,
                    .system = System::BezierPiece,
                    .reports = {Report::Lebesgue, Report::Joins},
                    .names = {'b', 'b'}},
        .pages = curvePages(Sheet::Matrix, {Sheet::Cardinal}),
    };
}

} // namespace batten
