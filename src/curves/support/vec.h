#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace batten {

/// A Vec is a point or a direction. Flat data has z = 0, so one code serves the plane and space.
using Vec = glm::dvec3;
using Vec2 = glm::dvec2;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double epsilon = std::numeric_limits<double>::epsilon();

inline double largestComponent(const Vec& v) {
    return std::max({std::abs(v.x), std::abs(v.y), std::abs(v.z)});
}

/// Gives the length of a vector, rightly even where the squares would overflow or underflow.
inline double norm(const Vec& v) {
    const double squared = glm::dot(v, v);
    if (squared > 1e-280 && squared < 1e280)
        return std::sqrt(squared);
    const double scale = largestComponent(v);
    return scale == 0 ? 0 : scale * glm::length(v / scale);
}

/// Scales a vector to length 1. The zero vector has no direction and stays zero.
inline Vec unit(const Vec& v) {
    const double length = norm(v);
    return length > 0 ? v / length : Vec(0);
}

inline bool isFinite(const Vec& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

/// Gives (1 − w) a + w b, which is exact at both ends.
template <class T>
T blend(const T& a, const T& b, double w) {
    return (1 - w) * a + w * b;
}

/// Gives the i-th of `count` evenly spaced values, with both ends exact.
inline double evenlySpaced(double first, double last, std::size_t i, std::size_t count) {
    if (i > 0 && i + 1 == count)
        return last;
    return i == 0 ? first : first + (last - first) * double(i) / double(count - 1);
}

/// A Box bounds some points, with its sides along the axes. It starts empty.
struct Box {
    Vec low{infinity};
    Vec high{-infinity};

    bool empty() const { return low.x > high.x; }
    Vec centre() const { return 0.5 * low + 0.5 * high; }
    Vec size() const { return empty() ? Vec(0) : high - low; }
    double magnitude() const { return empty() ? 0 : std::max(largestComponent(low), largestComponent(high)); }
    Vec corner(int k) const { return {k & 1 ? high.x : low.x, k & 2 ? high.y : low.y, k & 4 ? high.z : low.z}; }
    void add(const Vec& p) { add(Box{p, p}); }
    void add(const Box& other) {
        low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y), std::min(low.z, other.low.z)};
        high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y), std::max(high.z, other.high.z)};
    }
};

} // namespace batten
