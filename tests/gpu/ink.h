#pragma once

#include "support/graphics.h"

namespace batten::test {

constexpr glm::ivec2 inkedSize{240, 180};
constexpr Rect wholeView{{0, 0}, inkedSize};
constexpr double inkedWidth = 6;

inline std::vector<double> timesOf(const Curve& curve, std::size_t count) {
    std::vector<double> times(count);
    for (std::size_t i = 0; i < count; ++i)
        times[i] = evenlySpaced(curve.start(), curve.end(), i, count);
    return times;
}

/// The exact curve as a polyline with steps under a pixel, wherever it can be seen.
inline void traceInSight(const Curve& curve, const Camera& camera, double t0, double t1,
                         std::vector<std::pair<Vec2, Vec2>>& segments) {
    const auto ends = camera.project(curve.at(t0), curve.at(t1));
    if (!ends)
        return;
    const double gap = glm::distance(ends->first, ends->second);
    if (!camera.viewport.grown(2 * gap + 20).contains(ends->first))
        return;
    if (gap < 1 || t1 - t0 < 1e-13) {
        segments.push_back(*ends);
        return;
    }
    traceInSight(curve, camera, t0, (t0 + t1) / 2, segments);
    traceInSight(curve, camera, (t0 + t1) / 2, t1, segments);
}

/// The largest difference, in pixels of edge, between the ink and what the exact curve should leave.
inline double inkError(const std::vector<Color>& pixels, const Curve& curve, const Camera& camera) {
    std::vector<std::pair<Vec2, Vec2>> segments;
    const std::vector<double> times = timesOf(curve, 721);
    for (std::size_t i = 1; i < times.size(); ++i)
        traceInSight(curve, camera, times[i - 1], times[i], segments);
    REQUIRE(segments.size() > 100);
    std::vector<double> distances(pixels.size(), infinity);
    for (const auto& [a, b] : segments)
        for (int y = std::max(int(a.y) - 6, 0); y < std::min(int(a.y) + 7, inkedSize.y); ++y)
            for (int x = std::max(int(a.x) - 6, 0); x < std::min(int(a.x) + 7, inkedSize.x); ++x)
                distances[y * inkedSize.x + x] =
                    std::min(distances[y * inkedSize.x + x], distanceToSegment({x + 0.5, y + 0.5}, a, b));
    double worst = 0;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        const double covered = std::clamp(inkedWidth / 2 + 0.5 - distances[i], 0.0, 1.0),
                     ink = 1 - pixels[i].r / 255.0;
        // Where two parts of the stroke overlap, both of their edges show: up to 1 − (1 − c)².
        const double most = std::min(covered + 0.25, 1.0);
        worst = std::max({worst, covered - ink, ink > 1 - (1 - most) * (1 - most) ? ink - covered : 0});
    }
    return worst;
}

} // namespace batten::test
