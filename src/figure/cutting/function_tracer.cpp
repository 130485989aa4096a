#include "figure/cutting/function_tracer.h"

namespace batten {
namespace {

struct Sampled {
    double t;
    Vec2 pixel;
    /// This says whether the segment to the next is yet to be found straight.
    bool isOpen;
};

bool isPlaced(const Vec2& pixel) {
    return isFinite({pixel, 0});
}

/// Says whether the segment from a to b stands for the function, which is at m half way.
bool isSettled(const Vec2& a, const Vec2& m, const Vec2& b, const Rect& area) {
    if (!isPlaced(a) || !isPlaced(m) || !isPlaced(b))
        return !isPlaced(a) && !isPlaced(m) && !isPlaced(b);
    const Rect box{glm::min(a, glm::min(m, b)), glm::max(a, glm::max(m, b))};
    const double size = std::max(box.width(), box.height());
    if (size < 0.5 || !box.grown(size).overlaps(area))
        return true;
    // Beside a jump the middle lies on the segment too, but at one end of it.
    return distanceToSegment(m, a, b) < 0.2 && std::abs(nearestAlong(m, a, b) - 0.5) < 0.3;
}

} // namespace

std::vector<Vec2> traceFunction(const std::function<Vec2(double)>& pixelAt, double from, double to,
                                const Rect& area) {
    constexpr std::size_t firstSteps = 509, mostOpen = 1500;
    constexpr int mostHalvings = 44;
    std::vector<Sampled> samples;
    for (std::size_t k = 0; k <= firstSteps && from < to; ++k) {
        // The steps are uneven, so that no period can hide between them.
        const double t =
            k == firstSteps ? to : blend(from, to, (double(k) + 0.3 * std::sin(double(k * k))) / firstSteps);
        samples.push_back({t, pixelAt(t), k < firstSteps});
    }

    std::size_t open = samples.size();
    for (int round = 0; round < mostHalvings && open > 0 && open <= mostOpen; ++round) {
        std::vector<Sampled> finer;
        open = 0;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            finer.push_back(samples[i]);
            const double t = samples[i].isOpen ? (samples[i].t + samples[i + 1].t) / 2 : samples[i].t;
            if (t == samples[i].t || t == samples[i + 1].t)
                continue;
            const Vec2 middle = pixelAt(t);
            finer.back().isOpen = !isSettled(samples[i].pixel, middle, samples[i + 1].pixel, area);
            if (finer.back().isOpen) {
                finer.push_back({t, middle, true});
                open += 2;
            }
        }
        samples = std::move(finer);
    }

    std::vector<Vec2> pixels;
    for (const Sampled& sample : samples) {
        pixels.push_back(sample.pixel);
        if (sample.isOpen && open <= mostOpen) // it has no width left, and is still not short
            pixels.emplace_back(infinity);
    }
    return pixels;
}

} // namespace batten
