// The methods whose points are Bézier points.

#include "curves/fitting/assemble.h"
#include "curves/methods/methods.h"

namespace batten {

Curve fitBezier(const Problem& problem) {
    return Curve::fromBezier(0, 1, problem.knots.points.positions.toVector());
}

Curve fitBezierSpline(const Problem& problem) {
    const Runs runs(problem.knots, problem.settings.pieceDegree);
    const double divisor = problem.settings.normalize ? double(runs.count()) : 1;
    return assemble(problem, runs.count(), [&](PieceBlock& block, std::size_t k) {
        block.addBezier(double(k) / divisor, double(k + 1) / divisor, runs.points(k));
    });
}

} // namespace batten
