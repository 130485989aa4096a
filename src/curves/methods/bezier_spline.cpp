// Bézier curves of degree d, end to end. Piece k has the points dk … dk + d, and t from k to k + 1.
//
// Drawings and typefaces mix degrees: there, each point says whether it is an anchor. An outline is the same with
// weights, so that its arcs are exact.

#include "curves/methods/bezier_spline.h"

#include "curves/fitting/assemble.h"
#include "curves/methods/b_spline.h"
#include "curves/methods/de_casteljau.h"
#include "curves/methods/rational_bezier.h"
#include "curves/support/error.h"

namespace batten {
namespace {

template <bool ReadsWeights>
Curve fitBezierPieces(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    std::vector<std::size_t> anchors;
    for (std::size_t row = 0; row < nodes.intervals(); ++row)
        if (isAnchor(nodes.points, problem.settings, row))
            anchors.push_back(row);
    const std::size_t count = anchors.size();
    anchors.push_back(nodes.intervals());

    const double divisor = problem.settings.normalize ? double(count) : 1;
    std::vector<Weighted> controls;
    return assemble(problem, count, [&](PieceBlock& block, std::size_t k) {
        if (anchors[k + 1] - anchors[k] >= limits::polynomialPoints)
            fail("The piece from point {} on has more than the limit of {} points.", anchors[k],
                 limits::polynomialPoints);
        controls.clear();
        for (std::size_t row = anchors[k]; row <= anchors[k + 1]; ++row)
            controls.push_back(ReadsWeights ? nodes.points.weighted(nodes.wrapped(row))
                                            : Weighted{nodes.point(row), 1});
        block.addRational(double(k) / divisor, double(k + 1) / divisor, controls);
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
        .makes = CurveRule{fitBezierPieces<false>, &casteljauForm},
        .traits = Linear | ControlPoints,
        .settings = {normalizeSetting, pieceDegreeSetting, closedSetting},
        .handles = {Handle::Points, Handle::Joins, Handle::Subdivision},
        .derivation = {.scheme = &casteljauScheme, .letter = 'b'},
    };
}

Method outlineMethod() {
    return {
        .name = "outline",
        .title = "Outline",
        .family = knotsFamily,
        .formula = "x(u) = Σ B_{j}^{d}(u) w_{j} b_{j} / (Σ B_{j}^{d}(u) w_{j}) on each piece",
        .summary = "Lines, Bézier curves and arcs, end to end. Round points are on the curve, and square ones "
                   "steer it.",
        .makes = CurveRule{fitBezierPieces<true>, &rationalForm},
        .traits = Linear | ControlPoints | Rational,
        .settings = {pieceDegreeSetting, closedSetting},
        .handles = {Handle::Points, Handle::Joins, Handle::Weights, Handle::Subdivision},
        .derivation = {.scheme = &rationalScheme, .letter = 'b'},
    };
}

} // namespace batten
