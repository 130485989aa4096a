// A C² spline from a start, a velocity, and an acceleration that is linear between the nodes. Integrating gives
//
//     vᵢ₊₁ = vᵢ + Δᵢ (aᵢ + aᵢ₊₁) / 2
//     pᵢ₊₁ = pᵢ + Δᵢ vᵢ + Δᵢ² (aᵢ / 3 + aᵢ₊₁ / 6)
//
// Each piece starts from the last, so an error is carried on to the end.

#include "curves/fitting/assemble.h"
#include "curves/methods/cubic_spline.h"
#include "curves/methods/de_casteljau.h"

namespace batten {
namespace {

Curve fitAcceleration(const Problem& problem) {
    assert(!problem.nodes.points.accelerations.empty() && !problem.nodes.points.tangents.empty());
    const Nodes& nodes = problem.nodes;
    const SharedArray<Vec>& a = nodes.points.accelerations;
    Vec travelled(0), velocity = nodes.points.tangents[0];
    return assemble(problem, nodes.intervals(), [&](PieceBlock& block, std::size_t i) {
        const double step = nodes.step(i);
        const Vec start = nodes.point(0) + travelled, startVelocity = velocity;
        travelled += step * (velocity + step * (a[i] / 3.0 + a[i + 1] / 6.0));
        velocity += step * (a[i] + a[i + 1]) / 2.0;
        block.addHermite(nodes.t[i], nodes.t[i + 1], start, startVelocity, velocity, nodes.point(0) + travelled);
    });
}

/// Supplies any inputs that the data lacks, chosen so that the curve follows the points.
void supplyAccelerations(Nodes& nodes, std::vector<std::string>& warnings) {
    PointSet& points = nodes.points;
    if (nodes.size() < 2 || (!points.accelerations.empty() && !points.tangents.empty()))
        return;
    const bool velocityGiven = !points.tangents.empty(), accelerationsGiven = !points.accelerations.empty();
    warnings.emplace_back(accelerationsGiven
                              ? "The data has no starting velocity (vx, vy), so that of the cubic spline is used."
                              : "The data has no accelerations (ax, ay), so those of the cubic spline are used.");
    const Curve spline = fitCubicSpline({nodes, {.ends = velocityGiven ? Ends::Clamped : Ends::Natural}});
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (!velocityGiven)
            points.tangents.append(spline.at(nodes.t[i], 1));
        if (!accelerationsGiven)
            points.accelerations.append(spline.at(nodes.t[i], 2));
    }
}

} // namespace

Method accelerationMethod() {
    return {
        .name = "acceleration",
        .title = "From accelerations",
        .family = otherFamily,
        .formula = "x = p_{i} + v_{i} h + a_{i} h^{2}/2 + (a_{i+1} − a_{i}) h^{3}/(6Δ_{i})",
        .summary = "A start, a velocity and an acceleration at each t fix a C^{2} curve.",
        .makes = CurveRule{fitAcceleration, &cubicForm, supplyAccelerations},
        .traits = Linear | FromAccelerations | JoinsC2,
        .settings = withParameters({}),
        .handles = {Handle::Start, Handle::Times, Handle::StartVelocity, Handle::Accelerations},
        .derivation = {&casteljauScheme,
                       System::BezierPiece,
                       {PointVector::StartVelocity, PointVector::Acceleration}},
    };
}

} // namespace batten
