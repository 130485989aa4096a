#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/surface.h"

/// These are the surfaces that a curve sweeps out. In both, u is the curve's t, and v runs from 0 to 4 round the
/// nine-point circle, which is four rational quadratics.
namespace batten {

/// This revolves a flat curve (x, y) into (x cos θ, x sin θ, y), exactly. Given the curve before an edit and its
/// surface, it makes only the patches of pieces that have changed.
Surface revolved(const Curve& profile, const Curve* before = nullptr, const Surface* made = nullptr);

/// This makes a tube by carrying a circle along a curve on its rotation-minimising frame, to within a thousandth of
/// the radius. At a corner the circle turns on the spot, in patches whose range of u is empty.
Surface tubeAlong(const Curve& path, double radius);

} // namespace batten
