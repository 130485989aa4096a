#pragma once

#include "curves/support/vec.h"

#include <array>
#include <cassert>
#include <span>
#include <utility>
#include <vector>

namespace batten {

/// A Cubic is the four Bézier points of a cubic curve.
using Cubic = std::array<Vec, 4>;

/// This returns the Bernstein polynomials B₀ⁿ(u) … Bₙⁿ(u), where n is the degree.
std::vector<double> bernsteinBasis(int degree, double u);

/// This evaluates the Bézier curve Σ Bⱼⁿ(u) bⱼ, in time proportional to its degree.
template <class T>
T bezierSum(std::span<const T> points, double u) {
    assert(!points.empty());
    const std::size_t n = points.size() - 1;
    T sum = points[0];
    double weight = 1; // C(n, j) uʲ; the powers of 1 − u build up as in Horner's scheme
    for (std::size_t j = 1; j <= n; ++j) {
        weight = weight * u * double(n - j + 1) / double(j);
        sum = sum * (1 - u) + weight * points[j];
    }
    return sum;
}

inline Vec bezierAt(std::span<const Vec> points, double u) {
    return bezierSum(points, u);
}

/// This splits a Bézier curve at u by de Casteljau's scheme. It returns the points of the part before u, and leaves
/// those of the part after it in `points`.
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

/// This returns the same Bézier curve, written with one more control point.
template <class T>
std::vector<T> raiseDegree(const std::vector<T>& points) {
    std::vector<T> raised{points.front()};
    for (std::size_t j = 1; j < points.size(); ++j)
        raised.push_back(blend(points[j], points[j - 1], double(j) / double(points.size())));
    raised.push_back(points.back());
    return raised;
}

/// This returns the coefficients of 1, t, t², … for a Bézier curve on [0, length].
std::vector<Vec> toPowers(std::vector<Vec> points, double length = 1);

/// This returns the parts of a cubic before and after u = ½, without allocating.
inline std::pair<Cubic, Cubic> halves(const Cubic& b) {
    const Vec b01 = 0.5 * (b[0] + b[1]), b12 = 0.5 * (b[1] + b[2]), b23 = 0.5 * (b[2] + b[3]);
    const Vec b02 = 0.5 * (b01 + b12), b13 = 0.5 * (b12 + b23), middle = 0.5 * (b02 + b13);
    return {{b[0], b01, b02, middle}, {middle, b13, b23, b[3]}};
}

/// This returns the weights of p₀, Δ·m₀, Δ·m₁ and p₁ in a Hermite piece. There p₀ and p₁ are the ends, m₀ and m₁
/// are the tangents, and Δ is the length of the piece's range of t.
std::array<double, 4> hermiteBasis(double u);

} // namespace batten
