#include "scene/samples.h"

#include <numbers>
#include <random>

namespace batten {
namespace {

using std::numbers::pi;

/// NACA 2412, from the trailing edge over the top and back underneath, closer together at the two edges.
Vec wing(double s) {
    constexpr double camber = 0.02, crest = 0.4, thickness = 0.12;
    const double x = (1 + std::cos(2 * pi * s)) / 2;
    const double half =
        5 * thickness * (0.2969 * std::sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - x * 0.1015))));
    const double run = x < crest ? crest : 1 - crest, along = (x - crest) / run;
    const Vec normal = unit({2 * camber * along / run, 1, 0});
    return Vec(x, camber * (1 - along * along), 0) + (s <= 0.5 ? half : -half) * normal;
}

std::vector<Vec> exactPoints(const Sample& sample, Spacing spacing) {
    if (sample.shape == Shape::Corner)
        return {{-3, 0.2, 0}, {-2, 0, 0}, {0, 2, 0}, {0.25, 2, 0}, {2, 0, 0}, {3, 0.2, 0}};
    const auto count = std::size_t(sample.count);
    std::vector<Vec> points;
    for (std::size_t i = 0; i < count; ++i) {
        const double s = evenlySpaced(0, 1, i, count);
        if (sample.shape != Shape::Hills) {
            points.push_back(shapeAt(sample.shape, spacing == Spacing::Chebyshev ? (1 - std::cos(pi * s)) / 2 : s));
            continue;
        }
        for (std::size_t j = 0; j < count; ++j) {
            const double x = evenlySpaced(-1.5, 1.5, j, count), y = 3 * s - 1.5;
            points.emplace_back(x, y, 0.7 + 0.5 * std::sin(1.9 * x + 2.6) * std::cos(1.5 * y - 0.7));
        }
    }
    return points;
}

} // namespace

Vec shapeAt(Shape shape, double s) {
    const double x = 2 * s - 1;
    switch (shape) {
    case Shape::Runge:
        return {x, 1 / (1 + 25 * x * x), 0};
    case Shape::Step:
        return {2 * x, x > 0 ? 1 : 0, 0};
    case Shape::Wing:
        return wing(s);
    case Shape::Helix:
        return {std::cos(3.5 * pi * s), std::sin(3.5 * pi * s), 0.2 + 1.6 * s};
    default:
        return {-std::cos(pi * s), std::sin(pi * s), 0};
    }
}

PointSet generate(const Sample& sample, Spacing spacing) {
    PointSet set{.spatial = sample.shape == Shape::Helix || sample.shape == Shape::Hills};
    // The standard fixes this engine's output, but not that of its distributions.
    std::mt19937 engine(unsigned(sample.seed));
    for (Vec point : exactPoints(sample, spacing)) {
        for (int axis = 0; axis < set.dimensions(); ++axis)
            point[axis] += sample.noise * (2 * double(engine()) / double(std::mt19937::max()) - 1);
        set.positions.append(point);
    }
    return set;
}

} // namespace batten
