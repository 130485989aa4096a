#include "scene/curve/convergence.h"

#include "curves/analysis/approximation.h"

namespace batten {
namespace {

using Trial = Convergence::Trial;

/// Doubled nodes amplify about as the square of single ones, and their slopes have only some 12 digits.
double amplificationOfRounding(const Fit& fit) {
    if (!fit.method->hasNodePolynomial())
        return 1;
    const Fit plain =
        fitCurve({.positions = fit.nodes.points.positions, .times = NumberList(fit.nodes.t.toVector())},
                 {"lagrange", Spacing::Given});
    const double lebesgue = CardinalBasis(plain).lebesgueConstant().value;
    return fit.method->has(DoubledNodes) ? 100 * lebesgue * lebesgue : lebesgue;
}

std::optional<Trial> trialWith(const Sampling& function, const Settings& settings, int nodes) {
    try {
        const Fit fit =
            fitCurve(generate({.preset = Preset::Function, .count = nodes, .function = function}, settings.spacing),
                     settings);
        const std::optional<Truth> truth = Truth::behind(fit, function.formula);
        if (!truth)
            return std::nullopt;
        double size = 0;
        for (const Vec& point : fit.nodes.points.positions.toVector())
            size = std::max(size, norm(point));
        const double lebesgue = amplificationOfRounding(fit);
        const double error = largestMiss(fit, *truth).value;
        return Trial{nodes, error, error > 100 * epsilon * lebesgue * size};
    } catch (const Error&) {
        return std::nullopt; // a node at a pole, or too few or too many for the method
    }
}

/// Finds the trial before `later` that has most nearly half its intervals. An odd count is preferred, as the last
/// one is: a symmetric function has an error of its own for each parity.
const Trial* halfOf(std::span<const Trial> trials, const Trial& later) {
    const auto cost = [&](const Trial& trial) {
        return std::abs(std::log2(2.0 * (trial.nodes - 1) / (later.nodes - 1))) +
               ((later.nodes - trial.nodes) % 2 != 0 ? 0.3 : 0);
    };
    const Trial* best = nullptr;
    for (const Trial& trial : trials)
        if (trial.isClear && trial.nodes < later.nodes && (!best || cost(trial) < cost(*best)))
            best = &trial;
    return best;
}

double orderBetween(const Trial& earlier, const Trial& later) {
    return std::log(earlier.error / later.error) / std::log((later.nodes - 1.0) / (earlier.nodes - 1.0));
}

} // namespace

Convergence::Convergence(Sampling function, const Settings& settings) {
    function.listed = {};
    const Method& method = methodNamed(settings.method);
    // Every count is tried at first, and then two for each doubling. Doubled nodes stop at the same degree.
    const int most = method.has(DoubledNodes) ? mostNodes / 2 + 1 : mostNodes;
    for (int n = fewestNodes - 1; n < most; n += n < 16 ? 1 : 1 << (std::ilogb(n) - 1))
        if (const std::optional<Trial> trial = trialWith(function, settings, n + 1))
            trials.push_back(*trial);

    const auto last =
        std::find_if(trials.rbegin(), trials.rend(), [](const Trial& trial) { return trial.isClear; });
    if (std::any_of(trials.begin(), trials.end(), [](const Trial& trial) { return std::isinf(trial.error); })) {
        trend = Trend::Unbounded;
        return;
    }
    const Trial* half = last != trials.rend() ? halfOf(trials, *last) : nullptr;
    // An error that drops to rounding in one step has not converged at any rate.
    const bool dropsAtOnce =
        last != trials.rend() && last != trials.rbegin() && std::prev(last)->error < 1e-6 * last->error;
    if (!trials.empty() && (last == trials.rend() || dropsAtOnce)) {
        trend = Trend::Exact;
        return;
    }
    if (!half)
        return;
    trend = Trend::Power;
    rate = orderBetween(*half, *last);
    // Under geometric change the order doubles with the count. Only a degree that grows can keep that up.
    if (const Trial* quarter = halfOf(trials, *half);
        quarter && method.hasNodePolynomial() && std::abs(rate) > 2 &&
        std::abs(rate) > 1.4 * std::abs(orderBetween(*quarter, *half))) {
        trend = Trend::Geometric;
        rate = std::pow(last->error / half->error, 1.0 / (last->nodes - half->nodes));
    }
}

} // namespace batten
