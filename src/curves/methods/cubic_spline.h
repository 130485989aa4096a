#pragma once

#include "curves/fitting/method.h"
#include "curves/support/linear_algebra.h"

namespace batten {

Curve fitCubicSpline(const Problem& problem);

/// The equations for the tangents of the C² spline.
struct SplineSystem {
    CyclicTridiagonal matrix;
    std::vector<Vec> right;

    std::vector<Vec> solve() const { return matrix.solve(right); }
};
SplineSystem splineSystem(const Problem& problem);

} // namespace batten
