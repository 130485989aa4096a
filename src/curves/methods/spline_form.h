#pragma once

#include "curves/geometry/b_spline.h"
#include "curves/support/limits.h"

namespace batten {

inline bool hasSplineForm(const Curve& curve) {
    return curve.highestDegree() >= 1 && curve.highestDegree() <= limits::splineDegree &&
           curve.end() > curve.start();
}

/// Its Bézier points, for at least this degree.
std::vector<Weighted> raisedTo(const Piece& piece, int degree);

/// The same curve, with the same t, as a B-spline: clamped, if it is open. A smooth join takes fewer knots.
BSpline splineFormOf(const Curve& curve);

} // namespace batten
