#pragma once

#include "curves/geometry/b_spline.h"

namespace batten {

/// The same curve, with the same t, on these knots more. Throws if one is outside the range, or would come too
/// often.
BSpline withKnots(const BSpline& spline, std::vector<double> times);

/// With a knot more in the middle of every piece.
BSpline refined(const BSpline& spline);

} // namespace batten
