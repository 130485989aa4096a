#pragma once

#include "curves/support/vec.h"

namespace batten {

/// A Weighted is a control point p of a rational curve, with its weight w. It stands for the homogeneous point (w
/// p, w), but keeps p and w apart, so that no product overflows or underflows however large or small the weights
/// are.
struct Weighted {
    Vec point;
    double weight;

    bool operator==(const Weighted&) const = default;
};

/// This returns the homogeneous point (1 − α) a + α b, which lies the share α w_b / w of the way from a to b.
inline Weighted blend(const Weighted& a, const Weighted& b, double alpha) {
    // Each step is taken from the nearer end, so both ends are exact, and so is a blend of equals.
    const double weight =
        alpha < 0.5 ? a.weight + alpha * (b.weight - a.weight) : b.weight + (1 - alpha) * (a.weight - b.weight);
    const double share = alpha * (b.weight / weight), rest = (1 - alpha) * (a.weight / weight);
    return {share < rest ? a.point + share * (b.point - a.point) : b.point + rest * (a.point - b.point), weight};
}

} // namespace batten
