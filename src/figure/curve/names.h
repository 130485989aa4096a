#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// Writes a knot with as few digits as tell it from the knots beside it.
std::string knotText(const KnotVector& knots, double value);

/// Gives a label such as b[0,1,t], where an empty argument is t.
std::string blossomLabel(const KnotVector& knots, std::span<const std::optional<double>> arguments);

/// Gives the blossom label of Bézier point j of a B-spline's piece.
std::string bezierBlossom(const CurveSubject& subject, std::size_t piece, int j);

/// Gives a name such as p₂. A B-spline's control point has its blossom label instead, if those are shown.
std::string pointName(const CurveSubject& subject, std::size_t number);
/// Gives the name, or the blossom label, of a B-spline's dᵢ.
std::string controlName(const CurveSubject& subject, long i);

} // namespace batten
