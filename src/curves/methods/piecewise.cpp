// One interpolating polynomial through each run of d + 1 points. Neighbours share an end, and nothing more.

#include "curves/fitting/assemble.h"
#include "curves/methods/de_casteljau.h"
#include "curves/support/error.h"

namespace batten {
namespace {

std::optional<int> highestPieceDegree(const PointSet& points, const Settings& /*settings*/, const Fit* /*fit*/) {
    return std::clamp(int(points.size()) - 1, 1, 12);
}

Setting runDegreeSetting() {
    return degreeSetting("Degree of each piece", 1, highestPieceDegree);
}

Curve fitPiecewise(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const auto degree = std::size_t(problem.settings.number(runDegreeSetting()));
    if (degree < 1 || degree >= limits::polynomialPoints)
        fail("The degree of a piece is from 1 to {}, since one polynomial takes at most {} points.",
             limits::polynomialPoints - 1, limits::polynomialPoints);
    return assemble(problem, (nodes.intervals() + degree - 1) / degree, [&](PieceBlock& block, std::size_t k) {
        // Each run has degree + 1 nodes, and shares its ends. What is left over makes a last, shorter run.
        const IndexRange run{k * degree, std::min((k + 1) * degree, nodes.intervals()) + 1};
        const std::vector<double> times = nodes.t.slice(run);
        std::vector<Vec> points;
        for (std::size_t i = run.first; i < run.last; ++i)
            points.push_back(nodes.point(i));
        if (degree == 1)
            block.addBezier(times[0], times[1], points);
        else
            block.addPolynomial(times.front(), times.back(), Polynomial::through(times, points));
    });
}

} // namespace

Method piecewiseMethod() {
    return {
        .name = "piecewise",
        .title = "Piecewise polynomial",
        .family = otherFamily,
        .formula = "x(u) = Σ B_{j}^{d}(u) b_{j} on each piece",
        .summary = "One polynomial through each run of points. Neighbours share an end and nothing more.",
        .makes = CurveRule{fitPiecewise, &casteljauForm},
        .traits = Interpolates | Linear,
        .settings = withParameters({runDegreeSetting(), closedSetting}),
        .handles = {Handle::Points, Handle::Times},
        .derivation = {&casteljauScheme, System::BezierPiece, {PointVector::Tangent}},
    };
}

} // namespace batten
