// The one polynomial of degree 2n + 1 that has n + 1 points and their tangents. It is Newton's form on the nodes
// t₀, t₀, t₁, t₁, …; see newton.cpp.

#include "curves/methods/catmull_rom.h"
#include "curves/methods/newton.h"
#include "curves/methods/one_polynomial.h"

namespace batten {
namespace {

Curve fitHermitePolynomial(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const std::vector<double> times = nodes.t.toVector();
    std::vector<Vec> tangents = nodes.points.tangents.toVector();
    if (tangents.empty()) {
        const Curve spline = fitCatmullRom(problem);
        for (const double t : times)
            tangents.push_back(spline.at(t, 1));
    }
    return Curve::fromPolynomial(times.front(), times.back(),
                                 Polynomial::through(times, nodes.points.positions.toVector(), tangents));
}

} // namespace

Method hermitePolynomialMethod() {
    return {
        .name = "hermite-polynomial",
        .title = "Hermite polynomial",
        .family = polynomialFamily,
        .formula = "x(t) = Σ c_{j} ω_{j}(t)\nas Newton's, where each node comes twice",
        .summary = "Every node counts twice, so one polynomial meets each point and its tangent.",
        .makes = CurveRule{fitHermitePolynomial, &newtonForm},
        .traits = Interpolates | Linear | OnePolynomial | DoubledNodes | DefinedByScheme,
        .settings = withParameters({}),
        .handles = {Handle::Points, Handle::Times, Handle::Tangents},
        .derivation = {&newtonScheme, System::BezierPiece, {PointVector::Tangent}},
    };
}

} // namespace batten
