#pragma once

#include "curves/geometry/b_spline.h"
#include "curves/support/limits.h"

namespace batten {

/// Tells whether a curve has a degree and a range of t that a B-spline can have.
inline bool hasSplineForm(const Curve& curve) {
    return curve.highestDegree() >= 1 && curve.highestDegree() <= limits::splineDegree &&
           curve.end() > curve.start();
}

/// Gives a piece's Bézier points, raised to at least this degree.
std::vector<Weighted> raisedTo(const Piece& piece, int degree);

/// Gives the same curve, with the same t, as a B-spline: clamped, if it is open. A smooth join takes fewer knots.
BSpline splineFormOf(const Curve& curve);

} // namespace batten
