#pragma once

#include "curves/fitting/fit.h"
#include "scene/object.h"

namespace batten {

/// Gives the carried curve: the one that the points made before Object::carriedBy moved them, moved in the same
/// way. It is the live curve exactly when the method is invariant under that map. The result is empty if the points
/// made no curve then, or are too many.
std::optional<Curve> carriedCurve(const Object& object);

/// Gives the largest distance found from a point of the live curve to the carried one, or the other way. It is 0 if
/// that may be rounding, and empty if there is no carried curve.
std::optional<double> carriedGap(const Object& object, const Curve& live);

} // namespace batten
