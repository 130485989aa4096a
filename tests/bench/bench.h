#pragma once

#include "io/json_writer.h"
#include "support/window.h"

#include <chrono>

/// docs/performance.md gives the method of each measure. All times are in milliseconds.
namespace batten::bench {

constexpr glm::ivec2 screen{1920, 1080};

template <class Work>
double timed(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

inline double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return std::round(1000 * values[values.size() / 2]) / 1000;
}

/// A walk that stays on the screen, with steps of about this many pixels in any direction.
PointSet randomWalk(std::size_t count, double step);

Json measureRedraw(bool quick);
Json measureDrag(bool quick, std::string_view method = "catmull-rom");
Json measureSplineFit();
Json measureOutlines();
Json measureLessons();
/// With the patch file first, if one is named.
Json measureSurfaces(const std::string& file);
Json measureMemory();
/// Needs a display.
Json measureWindow();

} // namespace batten::bench
