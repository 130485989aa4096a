#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// An Integral is ∫ y dx along a flat curve. Where x falls, an area above the axis counts as negative.
struct Integral {
    double value = 0;
    /// This is about ∫ |y dx|. The value's rounding error is in proportion to it.
    double size = 0;
};

/// This integrates from one t in the range to another, which may be the lower.
Integral integralOf(const Curve& curve, double from, double to);

} // namespace batten
