#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// The curve's own bounding box. A coordinate is least and greatest at a piece's end, or at a root of its
/// derivative.
struct Extremes {
    Box box;
    /// For each axis, a t at which the curve touches the low side, and one for the high side.
    std::array<Vec2, 3> times{};

    explicit Extremes(const Curve& curve);
};

/// x′ as a Bézier curve, whose points are n (bⱼ₊₁ − bⱼ) / Δ. Needs a piece of degree 1 or more that is not
/// rational.
std::vector<Vec> hodographOf(const Piece& piece);

} // namespace batten
