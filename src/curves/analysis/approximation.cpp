#include "curves/analysis/approximation.h"

#include <cmath>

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

} // namespace

std::optional<Truth> Truth::behind(const Fit& fit, const Formula& formula) {
    const Knots& knots = fit.knots;
    const SharedArray<double>& nodes = knots.points.times;
    if (nodes.size() < 2 || knots.closed || !(knots.t.back() > knots.t[0]))
        return std::nullopt;
    const double length = nodes.back() - nodes[0], scale = length / (knots.t.back() - knots.t[0]);
    const double slack = 1e-9 * std::abs(length) + 8 * epsilon * std::abs(nodes[0]);
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (!(std::abs((knots.t[i] - knots.t[0]) * scale - (nodes[i] - nodes[0])) <= slack))
            return std::nullopt;
    if (fit.method->has(ControlPoints)) // which have no t, so the two ranges are matched
        return Truth(formula, fit.curve.start(), nodes[0], length / (fit.curve.end() - fit.curve.start()));
    return Truth(formula, knots.t[0], nodes[0], scale);
}

std::vector<double> stationsBetweenNodes(const Fit& fit, std::size_t wanted) {
    const Curve& curve = fit.curve;
    const std::size_t intervals = fit.knots.intervals(), steps = std::max<std::size_t>(wanted / intervals, 8);
    const auto nodeAt = [&](std::size_t i) {
        return std::clamp(fit.timeOf(i).value_or(evenlySpaced(curve.start(), curve.end(), i, intervals + 1)),
                          curve.start(), curve.end());
    };
    std::vector<double> stations{curve.start()};
    for (std::size_t i = 0; i < intervals; ++i)
        for (std::size_t k = 1; k <= steps && nodeAt(i + 1) > nodeAt(i); ++k)
            stations.push_back(evenlySpaced(nodeAt(i), nodeAt(i + 1), k, steps + 1));
    return stations;
}

Miss largestMiss(const Fit& fit, const Truth& truth) {
    const Curve& curve = fit.curve;
    const std::vector<double> stations = stationsBetweenNodes(fit, 4096);
    std::size_t undefined = 0;
    const auto distance = [&](double t) {
        const Vec wanted = truth.at(t);
        if (isFinite(wanted))
            return norm(curve.at(t) - wanted);
        const bool isMissing = std::isnan(wanted.x) || std::isnan(wanted.y) || std::isnan(wanted.z);
        // One lone value may be missing, as sin(x)/x is at 0, and leave no gap.
        undefined +=
            isMissing && !isFinite(truth.at(t + 1e-7 * (curve.end() - curve.start()))) && t < curve.end() ? 1 : 0;
        return isMissing ? 0 : infinity;
    };
    Peak peak = findPeak(distance, stations);
    // A pole has to be found to the last digit.
    for (const double length = curve.end() - curve.start(); const double gap : {1e-8 * length, 1e-13 * length})
        peak = findPeak(distance, std::array{std::max(peak.t - gap, curve.start()), peak.t,
                                             std::min(peak.t + gap, curve.end())});

    // Rounding noise can rise like that too.
    const bool isNoise = peak.value < 1e-9 * std::max({norm(curve.at(peak.t)), norm(fit.knots.point(0)),
                                                       norm(fit.knots.points.positions.back())});
    if (!isNoise && risesWithoutBound(distance, peak.t, curve.start(), curve.end()))
        peak.value = infinity;
    return {peak, undefined > 0};
}

double nodePolynomial(const Fit& fit, double t) {
    double product = 1;
    for (const double node : fit.curve.piece(0).polynomial->nodes())
        product = t == node || product == 0 ? 0 : product * (t - node);
    return product;
}

Peak nodePolynomialPeak(const Fit& fit) {
    return findPeak([&](double t) { return std::abs(nodePolynomial(fit, t)); }, fit.curve.stations(8));
}

} // namespace batten
