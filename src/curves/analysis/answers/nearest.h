#pragma once

#include "curves/geometry/curve.h"

namespace batten {

struct Nearest {
    double t = 0;
    Vec point{0};
    double distance = infinity;
};

/// This finds the point of a curve that is nearest to a target, in the plane or in space. It tries every place
/// where the way to the target is square to the curve, so it cannot settle on a point that is only the nearest
/// locally.
Nearest nearestOn(const Curve& curve, const Vec& target);

} // namespace batten
