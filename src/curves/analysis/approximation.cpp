#include "curves/analysis/approximation.h"

namespace batten {
namespace {

/// Whether f goes on rising, with no sign of slowing, as the distance from t shrinks by equal factors. A logarithm
/// does, and a jump or a cusp does not.
bool risesWithoutBound(const std::function<double(double)>& f, double t, double first, double last) {
    const double nearest = std::max(1e-13 * (last - first), 64 * epsilon * std::abs(t));
    const double factor = std::min(1e4, std::sqrt(1e-3 * (last - first) / nearest));
    const auto at = [&](double gap) { return std::max(f(std::max(t - gap, first)), f(std::min(t + gap, last))); };
    const double inner = at(nearest), middle = at(factor * nearest), outer = at(factor * factor * nearest);
    return factor > 10 && middle > outer && inner > 1.1 * middle && inner - middle > 0.9 * (middle - outer);
}

/// Infinite at a pole. `size` is that of the values whose rounding is in f.
Peak peakOrPole(const std::function<double(double)>& f, std::span<const double> stations, double size) {
    const double first = stations.front(), last = stations.back();
    Peak peak = findPeak(f, stations);
    // A pole has to be found to the last digit.
    for (const double gap : {1e-8 * (last - first), 1e-13 * (last - first)})
        peak = findPeak(f, std::array{std::max(peak.t - gap, first), peak.t, std::min(peak.t + gap, last)});
    // Rounding noise can rise like that too.
    if (peak.value > 1e-9 * size && risesWithoutBound(f, peak.t, first, last))
        peak.value = infinity;
    return peak;
}

bool isMissing(const Vec& value) {
    return std::isnan(value.x) || std::isnan(value.y) || std::isnan(value.z);
}

/// 0 where the function has no value.
double distanceBetween(const Vec& value, const Vec& point) {
    return isFinite(value) ? norm(value - point) : isMissing(value) ? 0 : infinity;
}

/// Calls visit(from, to, steps) for the stretch of t from each node to the next. The error may do anything there,
/// so even a short one gets eight steps.
template <class Visit>
void forEachStride(const Fit& fit, Visit visit) {
    const Curve& curve = fit.curve;
    const std::size_t intervals = fit.nodes.intervals();
    const auto nodeAt = [&](std::size_t i) {
        return std::clamp(fit.timeOf(i).value_or(evenlySpaced(curve.start(), curve.end(), i, intervals + 1)),
                          curve.start(), curve.end());
    };
    for (std::size_t i = 0; i < intervals; ++i)
        if (const double from = nodeAt(i), to = nodeAt(i + 1); to > from)
            visit(from, to,
                  std::size_t(std::max(std::ceil((to - from) / (curve.end() - curve.start()) * searchSteps), 8.0)));
}

} // namespace

std::optional<Truth> Truth::behind(const Fit& fit, const Formula& formula) {
    const Nodes& nodes = fit.nodes;
    const SharedArray<double>& times = nodes.points.times;
    if (times.size() < 2 || nodes.closed || !(nodes.t.back() > nodes.t[0]))
        return std::nullopt;
    const double length = times.back() - times[0], scale = length / (nodes.t.back() - nodes.t[0]);
    const double slack = 1e-9 * std::abs(length) + 8 * epsilon * std::abs(times[0]);
    for (std::size_t i = 0; i < times.size(); ++i)
        if (!(std::abs((nodes.t[i] - nodes.t[0]) * scale - (times[i] - times[0])) <= slack))
            return std::nullopt;
    if (fit.method->has(ControlPoints)) // which have no t, so the two ranges are matched
        return Truth(formula, fit.curve.start(), times[0], length / (fit.curve.end() - fit.curve.start()));
    return Truth(formula, nodes.t[0], times[0], scale);
}

double searchSpacing(const Fit& fit, const Truth& truth) {
    double widest = 0;
    forEachStride(fit, [&](double from, double to, std::size_t steps) {
        widest = std::max(widest, std::abs(truth.nodeFor(to) - truth.nodeFor(from)) / double(steps));
    });
    return widest;
}

Miss largestMiss(const Fit& fit, const Truth& truth) {
    const Curve& curve = fit.curve;
    std::vector<double> stations{curve.start()};
    forEachStride(fit, [&](double from, double to, std::size_t steps) {
        for (std::size_t k = 1; k <= steps; ++k)
            stations.push_back(evenlySpaced(from, to, k, steps + 1));
    });
    bool hasGaps = false;
    const auto distance = [&](double t) {
        const Vec wanted = truth.at(t);
        // One lone value may be missing, as sin(x)/x is at 0, and leave no gap.
        hasGaps = hasGaps || (isMissing(wanted) && t < curve.end() &&
                              isMissing(truth.at(t + 1e-7 * (curve.end() - curve.start()))));
        return distanceBetween(wanted, curve.at(t));
    };
    // A pole is sought in the function alone too, since a wild curve's error can be larger than any sample near it.
    const Vec start = fit.nodes.point(0);
    const auto excursion = [&](double t) { return distanceBetween(truth.at(t), start); };
    const Peak own = peakOrPole(excursion, stations, norm(start));
    const Peak peak = peakOrPole(distance, stations, norm(start) + own.value);
    return {std::isinf(own.value) ? own : peak, hasGaps};
}

double nodePolynomial(const Fit& fit, double t) {
    assert(fit.method->hasNodePolynomial());
    double product = 1;
    for (const double node : fit.curve.piece(0).polynomial->nodes())
        product = t == node || product == 0 ? 0 : product * (t - node);
    return product;
}

Peak nodePolynomialPeak(const Fit& fit) {
    return findPeak([&](double t) { return std::abs(nodePolynomial(fit, t)); }, fit.curve.stations(8));
}

} // namespace batten
