#include "curves/methods/assemble.h"
#include "curves/methods/methods.h"

namespace batten {
namespace {

/// Replaces the natural condition at one end. `outer` is the interval there and `inner` the next.
void imposeEnd(SplineSystem& system, const Problem& problem, std::size_t knot, std::size_t outer,
               std::size_t inner) {
    const Knots& knots = problem.knots;
    const Ends ends = *problem.settings.ends;
    double &diagonal = system.matrix.diagonal[knot], &beside = system.matrix.beside[outer];
    if (ends == Ends::Secant || ends == Ends::Clamped) {
        const Vec given = ends == Ends::Secant ? knots.secant(outer)
                          : knot == 0          ? knots.points.tangents[0]
                                               : knots.points.arrival(knot);
        // The known tangent moves to its neighbour's right side, which keeps the matrix symmetric.
        system.right[knot == 0 ? 1 : knot - 1] -= beside * given;
        system.right[knot] = given;
        diagonal = 1;
        beside = 0;
    } else if (ends == Ends::NotAKnot && knots.size() == 3) {
        // The two conditions are then one, and the parabola is taken: m + m′ = 2 s.
        diagonal = beside;
        system.right[knot] = 2 * beside * knots.secant(outer);
    } else if (ends == Ends::NotAKnot && knots.size() > 3) {
        const double share = knots.step(outer) / (knots.step(outer) + knots.step(inner));
        diagonal = beside * (1 - share);
        system.right[knot] =
            beside * ((2 + share) * (1 - share) * knots.secant(outer) + share * share * knots.secant(inner));
    }
}

} // namespace

SplineSystem splineSystem(const Problem& problem) {
    const Knots& knots = problem.knots;
    const std::size_t count = knots.size();
    SplineSystem system{{std::vector<double>(count), std::vector<double>(count)}, std::vector<Vec>(count, Vec(0))};
    // Equal second derivatives at a knot ask that (2 m + m′ − 3 s) / Δ of its two pieces sum to zero. An end has
    // one piece, so this alone gives natural ends.
    for (std::size_t i = 0; i < knots.intervals(); ++i) {
        const double weight = knots.meanStep() / knots.step(i);
        system.matrix.beside[i] = weight;
        for (const std::size_t knot : {i, knots.wrapped(i + 1)}) {
            system.matrix.diagonal[knot] += 2 * weight;
            system.right[knot] += 3 * weight * knots.secant(i);
        }
    }
    if (!knots.closed) {
        imposeEnd(system, problem, 0, 0, 1);
        imposeEnd(system, problem, count - 1, count - 2, count - 3);
    }
    return system;
}

Curve fitCubicSpline(const Problem& problem) {
    const std::vector<Vec> tangents = splineSystem(problem).solve();
    return hermiteSpline(problem, [&](std::size_t i) { return Tangents{tangents[i], tangents[i]}; });
}

} // namespace batten
