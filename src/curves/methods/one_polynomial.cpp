#include "curves/methods/one_polynomial.h"

namespace batten {

Curve fitInterpolant(const Problem& problem) {
    const Knots& knots = problem.knots;
    return Curve::fromPolynomial(knots.t[0], knots.t.back(),
                                 Polynomial::through(knots.t.toVector(), knots.points.positions.toVector()));
}

} // namespace batten
