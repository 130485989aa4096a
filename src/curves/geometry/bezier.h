#pragma once

#include "curves/support/vec.h"

#include <array>
#include <span>
#include <utility>
#include <vector>

namespace batten {

using Cubic = std::array<Vec, 4>;

/// B₀ⁿ(u) … Bₙⁿ(u).
std::vector<double> bernsteinBasis(int degree, double u);

/// The point at u, in time proportional to the degree.
Vec bezierAt(std::span<const Vec> points, double u);

/// De Casteljau's scheme, in place: returns the part before u, and leaves the part after it.
template <class T>
std::vector<T> splitOff(std::span<T> points, double u) {
    std::vector<T> before;
    before.reserve(points.size());
    for (std::size_t count = points.size(); count > 0; --count) {
        before.push_back(points[0]);
        for (std::size_t i = 0; i + 1 < count; ++i)
            points[i] = blend(points[i], points[i + 1], u);
    }
    return before;
}

/// The control points of the parts before and after u.
std::pair<std::vector<Vec>, std::vector<Vec>> splitBezier(std::span<const Vec> points, double u);

/// The same curve with one more control point.
std::vector<Vec> raiseDegree(std::span<const Vec> points);

/// The coefficients of 1, t, t², … for a curve on [0, length].
std::vector<Vec> toPowers(std::vector<Vec> points, double length = 1);

/// splitBezier at ½, without allocating.
inline std::pair<Cubic, Cubic> halves(const Cubic& b) {
    const Vec b01 = 0.5 * (b[0] + b[1]), b12 = 0.5 * (b[1] + b[2]), b23 = 0.5 * (b[2] + b[3]);
    const Vec b02 = 0.5 * (b01 + b12), b13 = 0.5 * (b12 + b23), middle = 0.5 * (b02 + b13);
    return {{b[0], b01, b02, middle}, {middle, b13, b23, b[3]}};
}

/// The weights of p₀, Δ·m₀, Δ·m₁ and p₁ in a Hermite piece.
std::array<double, 4> hermiteBasis(double u);

} // namespace batten
