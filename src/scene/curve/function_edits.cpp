#include "scene/curve/function_edits.h"

#include "curves/analysis/conditioning.h"
#include "curves/methods/tensor_product.h"
#include "scene/editing/edits.h"
#include "scene/surface/net_edits.h"

namespace batten {
namespace {

void listNodes(Scene& scene, const NumberList& nodes) {
    Scene edited = scene;
    Sample& sample = *edited.active().sample;
    sample.function->listed = nodes;
    sample.count = int(nodes.size());
    if (edited.active().function()->spacing() != edited.active().settings.spacing &&
        edited.active().settings.chordExponent().value_or(0) == 0)
        edited.active().settings.spacing = sample.function->spacing(); // even or Chebyshev values no longer match
    regenerate(edited);
    scene = std::move(edited);
}

/// A node stops a little short of its neighbours.
std::pair<double, double> roomFor(const Object& object, std::size_t row) {
    const Sampling& function = *object.function();
    const NumberList& nodes = object.points.times;
    const double gap = (function.high - function.low) / (50 * double(nodes.size()));
    return {std::min(row > 0 ? nodes[row - 1] + gap : function.low, nodes[row]),
            std::max(row + 1 < nodes.size() ? nodes[row + 1] - gap : function.high, nodes[row])};
}

void chooseHeights(Scene& scene, Sampling function, int count) {
    const Sampling* before = sampledFunction(scene.active());
    const bool isNew = !before || !before->formula.isHeight();
    const bool sameGraph = !isNew && before->formula == function.formula && before->low == function.low &&
                           before->high == function.high;
    Sample sample = isNew ? Sample{Preset::Function} : *scene.active().sample;
    sample.count = count;
    sample.function = std::move(function);
    sample.function->listed = {};
    if (isNew || !isOnGrid(scene.active()))
        replaceByGrid(scene, generate(sample, Spacing::Uniform), {count, count}, "bicubic");
    if (isNew) // secant ends would bend the border the wrong way, and give a saddle a rim of domes
        scene.active().settings.set(parabolicSetting, true);
    scene.active().sample = sample;
    regenerate(scene);
    if (!sameGraph)
        scene.viewState.forgetViews();
}

} // namespace

void chooseFunction(Scene& scene, Sampling function, int count) {
    Scene chosen = scene;
    if (function.formula.isHeight()) {
        chooseHeights(chosen, std::move(function), count);
        scene = std::move(chosen);
        return;
    }
    Object& object = chosen.active();
    const bool isNew = !object.function();
    const bool sameGraph = !isNew && object.function()->formula == function.formula &&
                           object.function()->low == function.low && object.function()->high == function.high;
    Sample sample = isNew ? Sample{Preset::Function} : *object.sample;
    sample.count = function.listed.empty() ? count : int(function.listed.size());
    sample.function = std::move(function);
    if (isNew) {
        if (sampledFunction(object)) // the nodes of a curve might happen to fill the grid of the heights
            object.settings.method = Settings().method;
        replacePoints(chosen, generate(sample, Spacing::X));
        object.properties.sharedParameters = true;
    }
    object.sample = sample;
    object.settings.spacing = sample.function->spacing();
    object.settings.closed = false;
    regenerate(chosen);
    if (object.perturbation)
        object.perturbation->offset = object.points.confined(object.perturbation->offset);
    if (isNew) {
        showDerivation(chosen);
        choosePage(chosen, chosen.viewState.page == page::none ? page::none : page::error);
    }
    if (!sameGraph)
        chosen.viewState.forgetViews();
    scene = std::move(chosen);
}

void moveNode(Scene& scene, std::size_t row, double t) {
    const auto [low, high] = roomFor(scene.active(), row);
    NumberList nodes = scene.active().points.times;
    t = std::clamp(t, low, high);
    const Vec point = scene.active().function()->formula.at(t);
    if (t == nodes[row] || !isFinite(point) || largestComponent(point) > limits::magnitude)
        return;
    nodes.set(row, t);
    listNodes(scene, nodes);
}

void addNode(Scene& scene, double t) {
    const Sampling& function = *scene.active().function();
    NumberList nodes = scene.active().points.times;
    if (t < function.low || t > function.high)
        fail("Nodes lie on the function, from {} = {:g} to {:g}. Widen the range first.",
             function.formula.variable(), function.low, function.high);
    if (nodes.size() >= limits::functionNodes)
        fail("A function has at most {} nodes.", limits::functionNodes);
    std::size_t row = 0;
    while (row < nodes.size() && nodes[row] < t)
        ++row;
    if (row < nodes.size() && nodes[row] == t)
        fail("There is a node there already.");
    nodes.insert(row, t);
    listNodes(scene, nodes);
    scene.viewState.selected = row;
}

void removeNode(Scene& scene, std::size_t row) {
    NumberList nodes = scene.active().points.times;
    if (nodes.size() <= 2)
        fail("A function needs two nodes. Remove all points, in the Edit menu, leaves the function too.");
    nodes.erase(row);
    listNodes(scene, nodes);
    scene.viewState.selected.reset();
}

double nearestNode(const Sampling& function, const Vec& point, double from, double to) {
    if (function.formula.isGraph())
        return point.x;
    std::vector<double> stations(257);
    for (std::size_t k = 0; k < stations.size(); ++k)
        stations[k] = evenlySpaced(from, to, k, stations.size());
    const auto nearness = [&](double t) {
        const Vec at = function.formula.at(t);
        return isFinite(at) ? 1 / norm(at - point) : 0;
    };
    return findPeak(nearness, stations).t;
}

double nodeToward(const Object& object, std::size_t row, const Vec& point) {
    const auto [low, high] = roomFor(object, row);
    return nearestNode(*object.function(), point, low, high);
}

} // namespace batten
