#pragma once

#include "curves/fitting/method.h"
#include "curves/support/linear_algebra.h"

namespace batten {

/// Makes the C² cubic spline through the nodes.
Curve fitCubicSpline(const Problem& problem);

/// These are the equations for the tangents, as textbooks set them up. They have the solution of those that are
/// solved, which are scaled to be symmetric.
struct TangentEquations {
    Matrix matrix;
    std::vector<Vec> right;
};
TangentEquations tangentEquations(const Problem& problem);

} // namespace batten
