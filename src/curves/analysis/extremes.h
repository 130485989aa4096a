#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// Extremes is the tight bounding box of a curve, and where the curve touches it. A coordinate is least and
/// greatest at a piece's end, or at a root of its derivative.
struct Extremes {
    Box box;
    /// For each axis, this holds a t at which the curve touches the low side, and one for the high side.
    std::array<Vec2, 3> times{};

    explicit Extremes(const Curve& curve);
};

/// The hodograph is x′ as a Bézier curve, whose points are n (bⱼ₊₁ − bⱼ) / Δ. It needs a piece of degree 1 or more
/// that is not rational.
std::vector<Vec> hodographOf(const Piece& piece);

} // namespace batten
