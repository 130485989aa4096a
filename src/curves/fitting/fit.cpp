#include "curves/fitting/fit.h"

#include "curves/methods/bezier_spline.h"
#include "curves/methods/one_polynomial.h"
#include "curves/support/error.h"

namespace batten {
namespace {

void checkNodes(const Method& method, const Nodes& nodes, const Settings& settings) {
    if (method.has(OnePolynomial) && nodes.size() > method.mostPoints())
        fail("One polynomial takes at most {} points, and there are {}. Use a spline or least squares.",
             method.mostPoints(), nodes.size());
    if (settings.ends == Ends::Phantom && nodes.size() < 4)
        fail("Phantom ends need four points, and there are only {}.", nodes.size());
    if (settings.ends == Ends::Clamped && nodes.points.tangents.empty())
        fail("Clamped ends need tangents: give the data vx and vy columns.");
}

/// A control point that repeats another is there on purpose, and so is data that is only approximated.
Repeats repeatsFor(const Method& method, const PointSet& data) {
    const bool counted = method.has(OnKnots) || (method.has(ControlPoints) && !data.kinds.empty());
    return method.has(Approximates) || counted ? Repeats::Kept : Repeats::Dropped;
}

Curve solve(const Method& method, const Nodes& nodes, const Settings& settings, const Fit* previous) {
    if (nodes.size() == 1 && !(method.has(Approximates) && method.has(OnePolynomial)))
        return fitInterpolant({nodes, settings});
    Problem problem{nodes, settings};
    if (previous && method.has(OnKnots))
        problem.previous = &previous->curve;
    if (previous && method.has(Local) && previous->settings == settings && previous->nodes.t == nodes.t) {
        problem.previous = &previous->curve;
        problem.changed = {nodes.size(), 0};
        const auto widen = [&](const auto& now, const auto& before) {
            if (const IndexRange range = now.difference(before); !range.empty())
                problem.changed = {std::min(problem.changed.first, range.first),
                                   std::max(problem.changed.last, range.last)};
        };
        forEachColumn(widen, nodes.points, previous->nodes.points);
    }
    return std::get<CurveRule>(method.makes).fit(problem);
}

SharedArray<Vec>& inputsOf(Nodes& nodes, const Method& method) {
    return method.has(FromAccelerations) ? nodes.points.accelerations : nodes.points.positions;
}

} // namespace

void checkWeights(const SharedArray<double>& weights, IndexRange suspects) {
    for (std::size_t i = suspects.first; i < std::min(suspects.last, weights.size()); ++i)
        if (!(weights[i] >= limits::leastWeight && weights[i] <= limits::magnitude))
            fail("The weight of point {} is {}, and must be {}.", i, weights[i],
                 weights[i] > 0 ? fmt::format("from {:g} to {:g}", limits::leastWeight, limits::magnitude)
                                : "above 0");
}

Vec Fit::tangentArriving(std::size_t i) const {
    const double t = nodes.closed && i == 0 ? curve.end() : nodes.t[i];
    return curve.piece(curve.pieceIndexAt(std::nextafter(t, -infinity))).at(t, 1);
}

std::size_t Fit::nodeBefore(double t) const {
    if (method->has(ControlPoints))
        return std::min(std::size_t(curve.fractionAt(t) * double(nodes.size() - 1)), nodes.size() - 1);
    std::size_t before = 0;
    while (before + 1 < nodes.size() && nodes.t[before + 1] <= t)
        ++before;
    return before;
}

std::optional<double> Fit::timeOf(std::size_t node) const {
    return method->has(ControlPoints) ? std::nullopt : std::optional(nodes.t[node]);
}

std::optional<std::size_t> Fit::nodeAtControl(std::size_t control) const {
    return method->has(ControlPoints) && !ownSpline() ? std::optional(control % nodes.size()) : std::nullopt;
}

bool Fit::steers(std::size_t node) const {
    if (!method->has(ControlPoints))
        return false;
    if (method->has(OnKnots))
        return true;
    return method->has(OnePolynomial) ? node > 0 && node + 1 < nodes.size()
                                      : !isAnchor(nodes.points, settings, node);
}

std::size_t Fit::turnCount() const {
    return method->has(ControlPoints | OnKnots) ? curve.pieceCount() + 1 : nodes.intervals();
}

Fit fitCurve(const PointSet& data, const Settings& settings, const Fit* previous) {
    if (data.size() == 0)
        fail("There are no points.");
    const Method& method = methodNamed(settings.method);
    const auto* rule = std::get_if<CurveRule>(&method.makes);
    if (!rule)
        fail("The method {} does not make a curve.", method.name);
    const Settings usable = usableSettings(settings);
    std::vector<std::string> warnings;
    if (method.has(Rational)) {
        const bool checked = previous && previous->method->has(Rational);
        checkWeights(data.weights,
                     data.weights.difference(checked ? previous->nodes.points.weights : NumberList()));
    }
    Nodes nodes = prepareNodes(data, usable, repeatsFor(method, data), warnings);
    checkNodes(method, nodes, usable);
    if (rule->supply)
        rule->supply(nodes, warnings);
    Curve curve = solve(method, nodes, usable, previous);
    std::string shortfall = rule->shortfall ? rule->shortfall({nodes, usable}) : "";
    return {&method, usable, std::move(nodes), std::move(curve), std::move(warnings), std::move(shortfall)};
}

Fit perturbed(const Fit& fit, const Perturbation& perturbation) {
    if (perturbation.index >= fit.nodes.size())
        fail("There is no point {} to perturb: they run from 0 to {}.", perturbation.index, fit.nodes.size() - 1);
    Fit moved = fit;
    SharedArray<Vec>& inputs = inputsOf(moved.nodes, *fit.method);
    if (inputs.empty())
        fail("There is no acceleration to perturb.");
    inputs.set(perturbation.index, inputs[perturbation.index] + perturbation.offset);
    moved.curve = solve(*fit.method, moved.nodes, fit.settings, &fit);
    return moved;
}

Curve responseTo(const Fit& fit, const SharedArray<Vec>& inputs) {
    assert(inputs.size() == fit.nodes.size());
    Nodes nodes = fit.nodes;
    const SharedArray<Vec> zeros(nodes.size(), Vec(0));
    nodes.points.positions = zeros;
    nodes.points.arrivals = {};
    if (!nodes.points.tangents.empty())
        nodes.points.tangents = zeros;
    inputsOf(nodes, *fit.method) = inputs;
    return solve(*fit.method, nodes, fit.settings, nullptr);
}

std::optional<double> rootMeanSquare(const Fit& fit) {
    if (!fit.method->has(Approximates))
        return std::nullopt;
    double total = 0;
    for (std::size_t i = 0; i < fit.nodes.size(); ++i)
        total = std::hypot(total, norm(fit.nodes.point(i) - fit.curve.at(fit.nodes.t[i])));
    return total / std::sqrt(double(fit.nodes.size()));
}

} // namespace batten
