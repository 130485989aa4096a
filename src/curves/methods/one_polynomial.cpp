#include "curves/methods/one_polynomial.h"

namespace batten {

Curve fitInterpolant(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    return Curve::fromPolynomial(nodes.t[0], nodes.t.back(),
                                 Polynomial::through(nodes.t.toVector(), nodes.points.positions.toVector()));
}

} // namespace batten
