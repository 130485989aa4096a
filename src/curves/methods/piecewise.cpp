// One interpolating polynomial through each run of d + 1 points. Neighbours share an end, and nothing more.

#include "curves/methods/de_casteljau.h"
#include "curves/methods/hermite.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

/// The nodes in runs of degree + 1, each sharing its ends. What is left over makes a last, shorter run.
class Runs {
public:
    Runs(const Nodes& nodes, int degree) : nodes_(nodes), degree_(std::size_t(degree)) {
        if (degree < 1 || degree_ >= limits::polynomialPoints)
            fail("The degree of a piece is from 1 to {}, since one polynomial takes at most {} points.",
                 limits::polynomialPoints - 1, limits::polynomialPoints);
    }

    std::size_t count() const { return (nodes_.intervals() + degree_ - 1) / degree_; }
    IndexRange range(std::size_t k) const {
        return {k * degree_, std::min((k + 1) * degree_, nodes_.intervals()) + 1};
    }
    std::vector<Vec> points(std::size_t k) const {
        std::vector<Vec> run;
        for (std::size_t i = range(k).first; i < range(k).last; ++i)
            run.push_back(nodes_.point(i));
        return run;
    }

private:
    const Nodes& nodes_;
    std::size_t degree_;
};

std::optional<int> highestPieceDegree(const PointSet& points, const Settings& /*settings*/, const Fit* /*fit*/) {
    return std::clamp(int(points.size()) - 1, 1, 12);
}

Setting runDegreeSetting() {
    return degreeSetting("Degree of each piece", 1, highestPieceDegree);
}

Curve fitPiecewise(const Problem& problem) {
    const auto degree = int(problem.settings.number(runDegreeSetting()));
    const Runs runs(problem.nodes, degree);
    return assemble(problem, runs.count(), [&](PieceBlock& block, std::size_t k) {
        const std::vector<double> times = problem.nodes.t.slice(runs.range(k));
        if (degree == 1)
            block.addBezier(times[0], times[1], runs.points(k));
        else
            block.addPolynomial(times.front(), times.back(), Polynomial::through(times, runs.points(k)));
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
