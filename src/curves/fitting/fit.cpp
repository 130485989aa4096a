#include "curves/fitting/fit.h"

#include "curves/methods/bezier_spline.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

void checkKnots(const Method& method, const Knots& knots, const Settings& settings) {
    if (method.has(OnePolynomial) && knots.size() > method.mostPoints())
        fail("One polynomial takes at most {} points, and there are {}. Use a spline or least squares.",
             method.mostPoints(), knots.size());
    if (settings.ends == Ends::Phantom && knots.size() < 4)
        fail("Phantom ends need four points, and there are only {}.", knots.size());
    if (settings.ends == Ends::Clamped && knots.points.tangents.empty())
        fail("Clamped ends need tangents: give the data vx and vy columns.");
}

/// A control point that repeats another is there on purpose, and so is data that is only approximated.
Repeats repeatsFor(const Method& method, const PointSet& data) {
    const bool counted = method.has(OnKnots) || (method.has(ControlPoints) && !data.kinds.empty());
    return method.has(Approximates) || counted ? Repeats::Kept : Repeats::Dropped;
}

Curve solve(const Method& method, const Knots& knots, const Settings& settings, const Fit* previous) {
    if (knots.size() == 1 && !(method.has(Approximates) && method.has(OnePolynomial)))
        return Curve::fromPolynomial(knots.t[0], knots.t[0],
                                     Polynomial::through(knots.t.toVector(), knots.points.positions.toVector()));
    Problem problem{knots, settings};
    if (previous && method.has(OnKnots))
        problem.previous = &previous->curve;
    if (previous && method.has(Local) && previous->settings == settings && previous->knots.t == knots.t) {
        problem.previous = &previous->curve;
        problem.changed = {knots.size(), 0};
        const auto widen = [&](const auto& now, const auto& before) {
            if (const IndexRange range = now.difference(before); !range.empty())
                problem.changed = {std::min(problem.changed.first, range.first),
                                   std::max(problem.changed.last, range.last)};
        };
        forEachColumn(widen, knots.points, previous->knots.points);
    }
    return std::get<CurveRule>(method.makes).fit(problem);
}

SharedArray<Vec>& inputsOf(Knots& knots, const Method& method) {
    return method.has(FromAccelerations) ? knots.points.accelerations : knots.points.positions;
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
    const double t = knots.closed && i == 0 ? curve.end() : knots.t[i];
    return curve.piece(curve.pieceIndexAt(std::nextafter(t, -infinity))).at(t, 1);
}

std::size_t Fit::knotBefore(double t) const {
    if (method->has(ControlPoints))
        return std::min(std::size_t(curve.fractionAt(t) * double(knots.size() - 1)), knots.size() - 1);
    std::size_t before = 0;
    while (before + 1 < knots.size() && knots.t[before + 1] <= t)
        ++before;
    return before;
}

std::optional<double> Fit::timeOf(std::size_t knot) const {
    return method->has(ControlPoints) ? std::nullopt : std::optional(knots.t[knot]);
}

std::optional<std::size_t> Fit::knotAtControl(std::size_t control) const {
    return method->has(ControlPoints) && !ownSpline() ? std::optional(control % knots.size()) : std::nullopt;
}

bool Fit::steers(std::size_t knot) const {
    if (!method->has(ControlPoints))
        return false;
    if (method->has(OnKnots))
        return true;
    return method->has(OnePolynomial) ? knot > 0 && knot + 1 < knots.size()
                                      : !isAnchor(knots.points, settings, knot);
}

std::size_t Fit::turnCount() const {
    return method->has(ControlPoints | OnKnots) ? curve.pieceCount() + 1 : knots.intervals();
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
                     data.weights.difference(checked ? previous->knots.points.weights : NumberList()));
    }
    Knots knots = prepareKnots(data, usable, repeatsFor(method, data), warnings);
    checkKnots(method, knots, usable);
    if (rule->supply)
        rule->supply(knots, warnings);
    Curve curve = solve(method, knots, usable, previous);
    std::string shortfall = rule->shortfall ? rule->shortfall({knots, usable}) : "";
    return {&method, usable, std::move(knots), std::move(curve), std::move(warnings), std::move(shortfall)};
}

Fit perturbed(const Fit& fit, const Perturbation& perturbation) {
    if (perturbation.index >= fit.knots.size())
        fail("There is no point {} to perturb: they run from 0 to {}.", perturbation.index, fit.knots.size() - 1);
    Fit moved = fit;
    SharedArray<Vec>& inputs = inputsOf(moved.knots, *fit.method);
    if (inputs.empty())
        fail("There is no acceleration to perturb.");
    inputs.set(perturbation.index, inputs[perturbation.index] + perturbation.offset);
    moved.curve = solve(*fit.method, moved.knots, fit.settings, &fit);
    return moved;
}

Curve responseTo(const Fit& fit, const SharedArray<Vec>& inputs) {
    Knots knots = fit.knots;
    const SharedArray<Vec> zeros(knots.size(), Vec(0));
    knots.points.positions = zeros;
    knots.points.arrivals = {};
    if (!knots.points.tangents.empty())
        knots.points.tangents = zeros;
    inputsOf(knots, *fit.method) = inputs;
    return solve(*fit.method, knots, fit.settings, nullptr);
}

std::optional<double> rootMeanSquare(const Fit& fit) {
    if (!fit.method->has(Approximates))
        return std::nullopt;
    double total = 0;
    for (std::size_t i = 0; i < fit.knots.size(); ++i)
        total = std::hypot(total, norm(fit.knots.point(i) - fit.curve.at(fit.knots.t[i])));
    return total / std::sqrt(double(fit.knots.size()));
}

} // namespace batten
