#include "curves/fitting/assemble.h"
#include "curves/methods/methods.h"

namespace batten {

Curve fitPiecewise(const Problem& problem) {
    const Runs runs(problem.knots, problem.settings.degree);
    return assemble(problem, runs.count(), [&](PieceBlock& block, std::size_t k) {
        const std::vector<double> times = problem.knots.t.slice(runs.range(k));
        if (problem.settings.degree == 1)
            block.addBezier(times[0], times[1], runs.points(k));
        else
            block.addPolynomial(times.front(), times.back(), Polynomial::through(times, runs.points(k)));
    });
}

} // namespace batten
