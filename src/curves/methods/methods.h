#pragma once

#include "curves/fitting/method.h"
#include "curves/support/linear_algebra.h"

/// The functions behind the rows of the method table. docs/methods.md defines each.
namespace batten {

Curve fitInterpolant(const Problem& problem);
Curve fitHermite(const Problem& problem);
Curve fitCatmullRom(const Problem& problem);
Curve fitFiniteDifference(const Problem& problem);
Curve fitCardinal(const Problem& problem);
Curve fitKochanekBartels(const Problem& problem);
Curve fitOneSided(const Problem& problem);
Curve fitMonotone(const Problem& problem);
Curve fitCubicSpline(const Problem& problem);
Curve fitPiecewise(const Problem& problem);
Curve fitBezier(const Problem& problem);
Curve fitBezierSpline(const Problem& problem);
Curve fitLeastSquares(const Problem& problem);
Curve fitAcceleration(const Problem& problem);

/// The equations for the tangents of the C² spline.
struct SplineSystem {
    CyclicTridiagonal matrix;
    std::vector<Vec> right;

    std::vector<Vec> solve() const { return matrix.solve(right); }
};
SplineSystem splineSystem(const Problem& problem);

/// Where the data lacks them, gives `acceleration` the inputs that make it follow the points, and says so.
void supplyAccelerations(Knots& knots, std::vector<std::string>& warnings);

} // namespace batten
