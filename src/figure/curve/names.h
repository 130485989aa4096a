#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// With as few digits as tell it from the knots beside it.
std::string knotText(const KnotVector& knots, double value);

/// Such as b[0,1,t], where an empty argument is t.
std::string blossomLabel(const KnotVector& knots, std::span<const std::optional<double>> arguments);

/// Of Bézier point j of a B-spline's piece.
std::string bezierBlossom(const CurveSubject& subject, std::size_t piece, int j);

/// Such as p₂; or for a B-spline's control point, its blossom label if those are shown.
std::string pointName(const CurveSubject& subject, std::size_t number);
std::string controlName(const CurveSubject& subject, long i);

} // namespace batten
