#include "curves/fitting/fit.h"

#include "curves/methods/methods.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

void checkKnots(const Method& method, const Knots& knots, const CurveSettings& settings) {
    if (method.has(OnePolynomial) && !method.has(Approximates) && knots.size() > limits::polynomialPoints)
        fail("One polynomial takes at most {} points, and there are {}. Use a spline or least squares.",
             limits::polynomialPoints, knots.size());
    if (settings.ends == Ends::Phantom && knots.size() < 4)
        fail("Phantom ends need four points, and there are only {}.", knots.size());
    if (settings.ends == Ends::Clamped && knots.points.tangents.empty())
        fail("Clamped ends need tangents: give the data vx and vy columns.");
}

Curve solve(const Method& method, const Knots& knots, const CurveSettings& settings, const Fit* previous) {
    if (knots.size() == 1 && !method.has(Approximates))
        return Curve::fromPolynomial(knots.t[0], knots.t[0],
                                     Polynomial::through(knots.t.toVector(), knots.points.positions.toVector()));
    Problem problem{knots, settings};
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
    return method.fit(problem);
}

SharedArray<Vec>& inputsOf(Knots& knots, const Method& method) {
    return method.has(UsesAccelerations) ? knots.points.accelerations : knots.points.positions;
}

} // namespace

Vec Fit::tangentArriving(std::size_t i) const {
    const double t = knots.closed && i == 0 ? curve.end() : knots.t[i];
    return curve.piece(curve.pieceIndexAt(std::nextafter(t, -infinity))).at(t, 1);
}

Fit fitCurve(const PointSet& data, const CurveSettings& settings, const Fit* previous) {
    if (data.size() == 0)
        fail("There are no points.");
    const Method& method = methodNamed(settings.method);
    if (!method.fit)
        fail("The method {} makes a surface, not a curve.", method.name);
    const CurveSettings usable = usableSettings(settings);
    std::vector<std::string> warnings;
    Knots knots = prepareKnots(data, usable, method.has(Approximates) ? Repeats::Kept : Repeats::Dropped, warnings);
    checkKnots(method, knots, usable);
    if (method.has(UsesAccelerations))
        supplyAccelerations(knots, warnings);
    Curve curve = solve(method, knots, usable, previous);
    return {&method, usable, std::move(knots), std::move(curve), std::move(warnings)};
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

double rootMeanSquare(const Fit& fit) {
    double total = 0;
    for (std::size_t i = 0; i < fit.knots.size(); ++i)
        total = std::hypot(total, norm(fit.knots.point(i) - fit.curve.at(fit.knots.t[i])));
    return total / std::sqrt(double(fit.knots.size()));
}

} // namespace batten
