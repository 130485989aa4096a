#pragma once

#include "curves/geometry/b_spline.h"

namespace batten {

/// Inserts these knots, and keeps both the curve and its t. Throws if one is outside the range, or would come too
/// often.
BSpline withKnots(const BSpline& spline, std::vector<double> times);

/// Inserts a knot in the middle of every piece.
BSpline refined(const BSpline& spline);

} // namespace batten
