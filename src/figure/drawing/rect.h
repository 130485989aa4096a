#pragma once

#include "curves/support/vec.h"

#include <optional>
#include <utility>

namespace batten {

/// This is a rectangle in pixels, with y down.
struct Rect {
    Vec2 low{0}, high{0};

    static Rect around(const Vec2& centre, const Vec2& half) { return {centre - half, centre + half}; }
    Vec2 size() const { return high - low; }
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    Vec2 centre() const { return 0.5 * (low + high); }
    bool empty() const { return !(low.x < high.x && low.y < high.y); }
    bool contains(const Vec2& p) const { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; }
    bool overlaps(const Rect& o) const {
        return low.x <= o.high.x && o.low.x <= high.x && low.y <= o.high.y && o.low.y <= high.y;
    }
    Rect grown(double by) const { return {low - by, high + by}; }
    Rect within(const Rect& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }
    Rect with(const Rect& other) const { return {glm::min(low, other.low), glm::max(high, other.high)}; }
    bool operator==(const Rect&) const = default;

    // Each removes a strip from one side, and returns it.
    Rect cutLeft(double amount) { return {{std::exchange(low.x, low.x + amount), low.y}, {low.x, high.y}}; }
    Rect cutTop(double amount) { return {{low.x, std::exchange(low.y, low.y + amount)}, {high.x, low.y}}; }
    Rect cutRight(double amount) {
        high.x -= amount;
        return {{high.x, low.y}, {high.x + amount, high.y}};
    }
    Rect cutBottom(double amount) {
        high.y -= amount;
        return {{low.x, high.y}, {high.x, high.y + amount}};
    }

    /// Gives the part of a segment that lies inside (Liang and Barsky).
    std::optional<std::pair<Vec2, Vec2>> clip(const Vec2& a, const Vec2& b) const {
        const Vec2 along = b - a;
        double enter = 0, leave = 1;
        for (int axis = 0; axis < 2; ++axis) {
            if (!std::isfinite(along[axis]) || std::max(a[axis], b[axis]) < low[axis] ||
                std::min(a[axis], b[axis]) > high[axis])
                return std::nullopt;
            if (along[axis] == 0)
                continue;
            const double first = (low[axis] - a[axis]) / along[axis], second = (high[axis] - a[axis]) / along[axis];
            enter = std::max(enter, std::min(first, second));
            leave = std::min(leave, std::max(first, second));
        }
        if (enter > leave)
            return std::nullopt;
        return {{glm::clamp(blend(a, b, enter), low, high), glm::clamp(blend(a, b, leave), low, high)}};
    }
};

/// Gives the fraction along a segment that is nearest to p.
inline double nearestAlong(const Vec2& p, const Vec2& a, const Vec2& b) {
    const double squared = glm::dot(b - a, b - a);
    return squared > 0 ? std::clamp(glm::dot(p - a, b - a) / squared, 0.0, 1.0) : 0;
}

inline double distanceToSegment(const Vec2& p, const Vec2& a, const Vec2& b) {
    return glm::distance(p, blend(a, b, nearestAlong(p, a, b)));
}

} // namespace batten
