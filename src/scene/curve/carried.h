#pragma once

#include "curves/fitting/fit.h"
#include "scene/object.h"

namespace batten {

/// Gives the carried curve: the one that the points made before Object::carriedBy moved them, moved in the same
/// way. It is the live curve exactly when the method is invariant under that map. The result is empty if the points
/// made no curve then, or are too many.
std::optional<Curve> carriedCurve(const Object& object);

/// Gives the largest distance from a point of either curve to the other, or 0 if that may be rounding.
double gapBetween(const Curve& a, const Curve& b);

} // namespace batten
