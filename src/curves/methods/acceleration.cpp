#include "curves/fitting/assemble.h"
#include "curves/methods/methods.h"

namespace batten {

Curve fitAcceleration(const Problem& problem) {
    const Knots& knots = problem.knots;
    const SharedArray<Vec>& a = knots.points.accelerations;
    Vec travelled(0), velocity = knots.points.tangents[0];
    return assemble(problem, knots.intervals(), [&](PieceBlock& block, std::size_t i) {
        const double step = knots.step(i);
        const Vec start = knots.point(0) + travelled, startVelocity = velocity;
        travelled += step * (velocity + step * (a[i] / 3.0 + a[i + 1] / 6.0));
        velocity += step * (a[i] + a[i + 1]) / 2.0;
        block.addHermite(knots.t[i], knots.t[i + 1], start, startVelocity, velocity, knots.point(0) + travelled);
    });
}

void supplyAccelerations(Knots& knots, std::vector<std::string>& warnings) {
    PointSet& points = knots.points;
    if (knots.size() < 2 || (!points.accelerations.empty() && !points.tangents.empty()))
        return;
    const bool startGiven = !points.tangents.empty(), pushesGiven = !points.accelerations.empty();
    warnings.emplace_back(pushesGiven
                              ? "The data has no starting velocity (vx, vy), so that of the cubic spline is used."
                              : "The data has no accelerations (ax, ay), so those of the cubic spline are used.");
    const Curve spline = fitCubicSpline({knots, {.ends = startGiven ? Ends::Clamped : Ends::Natural}});
    for (std::size_t i = 0; i < knots.size(); ++i) {
        if (!startGiven)
            points.tangents.append(spline.at(knots.t[i], 1));
        if (!pushesGiven)
            points.accelerations.append(spline.at(knots.t[i], 2));
    }
}

} // namespace batten
