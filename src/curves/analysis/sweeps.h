#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/surface.h"

/// Surfaces that a curve sweeps out. In both, u is the curve's t, and v runs from 0 to 4 round the nine-point
/// circle.
namespace batten {

/// A flat curve (x, y) turned into (x cos θ, x sin θ, y), exactly. Given the curve before an edit and its surface,
/// only the patches of pieces that have changed are made.
Surface revolved(const Curve& profile, const Curve* before = nullptr, const Surface* made = nullptr);

/// A circle carried along a curve on its rotation-minimising frame, to within a thousandth of its radius. At a
/// corner the circle turns on the spot, in patches whose range of u is empty.
Surface tubeAlong(const Curve& path, double radius);

} // namespace batten
