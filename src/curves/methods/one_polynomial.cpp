#include "curves/methods/one_polynomial.h"

namespace batten {

Curve fitInterpolant(const Problem& problem) {
    assert(!problem.nodes.closed);
    const Nodes& nodes = problem.nodes;
    return Curve::fromPolynomial(nodes.t[0], nodes.t.back(),
                                 Polynomial::through(nodes.t.toVector(), nodes.points.positions.toVector()));
}

Method formOfInterpolant(Method row) {
    row.family = polynomialFamily;
    row.traits |= Interpolates | Linear | OnePolynomial;
    row.settings = withParameters({});
    row.handles = {Handle::Points, Handle::Times, Handle::PolygonOfPoints};
    return row;
}

} // namespace batten
