#include "scene/samples.h"

#include <numbers>
#include <random>

namespace batten {
namespace {

using std::numbers::pi;

/// Traces NACA 2412 from the trailing edge over the top and back underneath, closer together at the two edges.
Vec wing(double s) {
    constexpr double camber = 0.02, crest = 0.4, thickness = 0.12;
    const double x = (1 + std::cos(2 * pi * s)) / 2;
    const double half =
        5 * thickness * (0.2969 * std::sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - x * 0.1015))));
    const double run = x < crest ? crest : 1 - crest, along = (x - crest) / run;
    const Vec normal = unit({2 * camber * along / run, 1, 0});
    return Vec(x, camber * (1 - along * along), 0) + (s <= 0.5 ? half : -half) * normal;
}

double nodeAt(const Sampling& function, std::size_t i, std::size_t count) {
    const auto n = double(count - 1), k = double(i);
    if (i == 0 || k == n)
        return i == 0 ? function.low : function.high;
    // Both are written so that a node which should be 0, or 0.2, is exactly that.
    if (function.nodes == NodeRule::Even)
        return (function.low * (n - k) + function.high * k) / n;
    return (function.low + function.high) / 2 +
           (function.high - function.low) / 2 * std::sin(pi * (2 * k - n) / (2 * n));
}

PointSet heightsOf(const Sampling& function, std::size_t count) {
    if (count > std::size_t(mostNodesEachWay))
        fail("A function of x and y has at most {} nodes each way, not {}.", mostNodesEachWay, count);
    std::vector<double> nodes;
    for (std::size_t i = 0; i < count; ++i) {
        nodes.push_back(nodeAt(function, i, count));
        if (i > 0 && !(nodes[i] > nodes[i - 1]))
            fail("Near x = {:g}, the nodes are too close together for double precision.", nodes[i]);
    }
    PointSet set{.spatial = true};
    for (const double y : nodes) {
        for (const double x : nodes) {
            const double z = function.formula.heightAt({x, y});
            if (!std::isfinite(z))
                fail("The function has no finite value at the node x = {:g}, y = {:g}. Choose another range or "
                     "count.",
                     x, y);
            if (std::abs(z) > limits::magnitude)
                fail("At the node x = {:g}, y = {:g}, the function is beyond the limit of {:g}.", x, y,
                     limits::magnitude);
            set.positions.append({x, y, z});
        }
    }
    return set;
}

PointSet samplesOf(const Sampling& function, std::size_t count) {
    const Formula& formula = function.formula;
    if (!(function.low < function.high))
        fail("The range runs from {:g} to {:g}, and must rise.", function.low, function.high);
    if (formula.isHeight())
        return heightsOf(function, count);
    PointSet set{.times = function.listed, .spatial = formula.isSpatial()};
    for (std::size_t i = 0; i < count && function.listed.empty(); ++i)
        set.times.append(nodeAt(function, i, count));
    for (std::size_t i = 0; i < set.times.size(); ++i) {
        const double t = set.times[i];
        if (i > 0 && !(t > set.times[i - 1]))
            fail("Near {} = {:g}, the nodes are too close together for double precision.", formula.variable(), t);
        set.positions.append(formula.at(t));
        if (!isFinite(set.positions[i]))
            fail("The function has no finite value at the node {} = {:g}. Choose another range or count.",
                 formula.variable(), t);
        if (largestComponent(set.positions[i]) > limits::magnitude)
            fail("At the node {} = {:g}, the function is beyond the limit of {:g}.", formula.variable(), t,
                 limits::magnitude);
    }
    for (const double t : set.times.toVector()) {
        const std::optional<Vec> slope = formula.slopeAt(t, function.low, function.high);
        if (!slope || largestComponent(*slope) > limits::magnitude) {
            set.tangents = {};
            break;
        }
        set.tangents.append(*slope);
    }
    return set;
}

std::vector<Vec> exactPoints(const Sample& sample, Spacing spacing) {
    if (sample.preset == Preset::Corner)
        return {{-3, 0.2, 0}, {-2, 0, 0}, {0, 2, 0}, {0.25, 2, 0}, {2, 0, 0}, {3, 0.2, 0}};
    const auto count = std::size_t(sample.count);
    std::vector<Vec> points;
    if (sample.preset == Preset::Lattice) {
        const auto along = [&](std::size_t i) { return evenlySpaced(-1.5, 1.5, i % count, count); };
        for (std::size_t i = 0; i < count * count * count; ++i)
            points.emplace_back(along(i), along(i / count), 1.5 + along(i / count / count));
        return points;
    }
    for (std::size_t i = 0; i < count; ++i) {
        const double s = evenlySpaced(0, 1, i, count);
        if (sample.preset != Preset::Hills) {
            points.push_back(
                presetAt(sample.preset, spacing == Spacing::Chebyshev ? (1 - std::cos(pi * s)) / 2 : s));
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

Vec presetAt(Preset preset, double s) {
    const double x = 2 * s - 1;
    switch (preset) {
    case Preset::Runge:
        return {x, 1 / (1 + 25 * x * x), 0};
    case Preset::Step:
        return {2 * x, x > 0 ? 1 : 0, 0};
    case Preset::Wing:
        return wing(s);
    case Preset::Helix:
        return {std::cos(3.5 * pi * s), std::sin(3.5 * pi * s), 0.2 + 1.6 * s};
    default:
        return {-std::cos(pi * s), std::sin(pi * s), 0};
    }
}

PointSet generate(const Sample& sample, Spacing spacing) {
    PointSet set = sample.function
                       ? samplesOf(*sample.function, std::size_t(sample.count))
                       : PointSet{.positions = SharedArray<Vec>(exactPoints(sample, spacing)),
                                  .spatial = sample.preset == Preset::Helix || isGridded(sample.preset)};
    // The x of a graph, and the x and y of a height, are nodes, and take no noise.
    const int firstNoisy = !sample.function ? 0 : sample.isGrid() ? 2 : sample.function->formula.isGraph() ? 1 : 0;
    // The standard fixes this engine's output, but not that of its distributions.
    std::mt19937 engine(unsigned(sample.seed));
    for (std::size_t i = 0; i < set.size(); ++i) {
        Vec point = set.positions[i];
        for (int axis = firstNoisy; axis < set.dimensions(); ++axis)
            point[axis] += sample.noise * (2 * double(engine()) / double(std::mt19937::max()) - 1);
        set.positions.set(i, point);
    }
    return set;
}

} // namespace batten
