#pragma once

#include "io/json_writer.h"
#include "support/window.h"

#include <chrono>
#include <numeric>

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

using Draw = std::function<void(int frame)>;

struct Contender {
    const char* name;
    Draw draw;
};

/// A walk that stays on the screen, with steps of about this many pixels in any direction.
PointSet randomWalk(std::size_t count, double step);

/// The median frame of each contender. Their order turns, so that each follows each as often.
inline Json raced(std::span<const Contender> contenders, int frames) {
    std::vector<std::vector<double>> times(contenders.size());
    std::vector<std::size_t> order(contenders.size());
    std::iota(order.begin(), order.end(), 0);
    for (int frame = 1; frame <= frames; ++frame, std::next_permutation(order.begin(), order.end()))
        for (const std::size_t k : order)
            times[k].push_back(timed([&] { contenders[k].draw(frame); }));
    Json medians;
    for (std::size_t k = 0; k < contenders.size(); ++k)
        medians[contenders[k].name] = median(times[k]);
    return medians;
}

Json measureRedraw(bool quick);
enum class Gesture { Drag, Pan };
/// All that a frame of the gesture costs before drawing.
Json measureGesture(Gesture gesture, bool quick, std::string_view method = "catmull-rom");
/// Batten's two paths against OpenGL's own evaluators.
Json measureAgainstEvaluators(bool quick);
/// What marking their crossings adds to a dragged frame of two long curves.
Json measureCrossings(bool quick);
Json measureSplineFit();
Json measureOutlines();
Json measureLessons();
/// With the patch file first, if one is named.
Json measureSurfaces(const std::string& file);
Json measureMemory();
/// Needs a display.
Json measureWindow();

} // namespace batten::bench
