#pragma once

#include "curves/methods/de_casteljau.h"
#include "curves/methods/hermite.h"

namespace batten {

/// A Neighbourhood holds the steps Δ and the secants s on either side of a node.
struct Neighbourhood {
    std::size_t node;
    double stepBefore, stepAfter;
    Vec secantBefore, secantAfter;

    /// These are the two terms of the slope of the parabola through the three points.
    Vec fromBefore() const { return stepAfter / (stepBefore + stepAfter) * secantBefore; }
    Vec fromAfter() const { return stepBefore / (stepBefore + stepAfter) * secantAfter; }
};

inline Tangents smooth(const Vec& tangent) {
    return {tangent, tangent};
}

/// Makes the Hermite spline whose tangents at each inner node are rule(neighbourhood). At an end there is one
/// neighbour, and the end condition decides. There, tensionAt(node) shortens a secant, if it is given.
template <class Rule>
Curve localSpline(const Problem& problem, Rule rule, const std::function<double(std::size_t)>& tensionAt = {}) {
    const Nodes& nodes = problem.nodes;
    const std::optional<Ends> ends = problem.settings.ends;
    const auto inner = [&](std::size_t i) {
        const std::size_t before = nodes.intervalBefore(i);
        return rule(Neighbourhood{i, nodes.step(before), nodes.step(i), nodes.secant(before), nodes.secant(i)});
    };
    const std::size_t last = nodes.intervals();
    return hermiteSpline(problem, [&](std::size_t i) {
        if (nodes.closed || (i > 0 && i < last))
            return inner(i);
        const Vec secant = nodes.secant(i == 0 ? 0 : last - 1);
        if (ends == Ends::Clamped)
            return smooth(i == 0 ? nodes.points.tangents[0] : nodes.points.arrival(i));
        if (ends != Ends::Natural)
            return smooth(tensionAt ? (1 - tensionAt(i)) * secant : secant);
        // A cubic's second derivative vanishes at one end when 2 m + m′ = 3 s.
        const Vec other = last == 1 ? secant : i == 0 ? inner(1).arriving : inner(last - 1).leaving;
        return smooth(1.5 * secant - 0.5 * other);
    });
}

// The rows of the local splines have the rest in common.

/// Lists the parameter settings, then a method's own, and then the ends.
std::vector<Setting> localSettings(std::vector<Setting> own = {});
Derivation localDerivation(const Scheme& scheme = casteljauScheme);

/// Describes a number that does nothing at 0, and has a slider from −1 to 1.
constexpr Setting shapeSetting(std::string_view name, std::string_view label, std::string_view help,
                               std::optional<int> atPoints = std::nullopt) {
    return {
        .name = name,
        .label = label,
        .help = help,
        .range =
            NumberRange{.low = -1000, .high = 1000, .slide = {-1, 1, 0.05}, .atPoints = atPoints, .leeway = 1000},
        .initial = 0.0,
        .inFormula = true,
    };
}

} // namespace batten
