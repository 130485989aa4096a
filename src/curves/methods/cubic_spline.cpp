// The C² cubic spline. Equal second derivatives at each inner node ask that
//
//     Δᵢ mᵢ₋₁ + 2 (Δᵢ₋₁ + Δᵢ) mᵢ + Δᵢ₋₁ mᵢ₊₁ = 3 (Δᵢ sᵢ₋₁ + Δᵢ₋₁ sᵢ)
//
// and each end gives one more equation. Divided by Δᵢ₋₁ Δᵢ, the system is symmetric and tridiagonal.

#include "curves/methods/cubic_spline.h"

#include "curves/methods/de_casteljau.h"
#include "curves/methods/hermite.h"
#include "curves/methods/one_polynomial.h"

#include <tuple>
#include <utility>

namespace batten {
namespace {

struct SplineSystem {
    CyclicTridiagonal matrix;
    std::vector<Vec> right;

    std::vector<Vec> solve() const { return matrix.solve(right); }
};

/// Gives the tangent at a secant end or a clamped one.
Vec givenTangent(const Nodes& nodes, Ends ends, std::size_t node, std::size_t outer) {
    return ends == Ends::Secant ? nodes.secant(outer)
           : node == 0          ? nodes.points.tangents[0]
                                : nodes.points.arrival(node);
}

/// Replaces the natural condition at one end by a known tangent. `outer` is the interval there.
void imposeEnd(SplineSystem& system, const Problem& problem, std::size_t node, std::size_t outer) {
    const Vec given = givenTangent(problem.nodes, *problem.settings.ends, node, outer);
    // It moves to its neighbour's right side, which keeps the matrix symmetric.
    system.right[node == 0 ? 1 : node - 1] -= std::exchange(system.matrix.beside[outer], 0) * given;
    system.right[node] = given;
    system.matrix.diagonal[node] = 1;
}

SplineSystem splineSystem(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const std::size_t count = nodes.size();
    SplineSystem system{{std::vector<double>(count), std::vector<double>(count)}, std::vector<Vec>(count, Vec(0))};
    // Equal second derivatives at a node ask that (2 m + m′ − 3 s) / Δ of its two pieces sum to zero. An end has
    // one piece, so this alone gives natural ends.
    for (std::size_t i = 0; i < nodes.intervals(); ++i) {
        const double weight = nodes.meanStep() / nodes.step(i);
        system.matrix.beside[i] = weight;
        for (const std::size_t node : {i, nodes.wrapped(i + 1)}) {
            system.matrix.diagonal[node] += 2 * weight;
            system.right[node] += 3 * weight * nodes.secant(i);
        }
    }
    if (!nodes.closed && problem.settings.ends != Ends::Natural) {
        imposeEnd(system, problem, 0, 0);
        imposeEnd(system, problem, count - 1, count - 2);
    }
    return system;
}

/// Solves for the tangents under not-a-knot ends. The equations for the tangents themselves lose all their digits
/// when two nodes are close. Those for the second derivatives Mᵢ do not, since M is linear across the node that is
/// passed over.
std::vector<Vec> notAKnotTangents(const Nodes& nodes) {
    assert(nodes.size() >= 5 && !nodes.closed);
    const std::size_t n = nodes.intervals();
    const auto step = [&](std::size_t i) { return nodes.step(i) / nodes.meanStep(); };
    const auto bend = [&](std::size_t i) { return 6.0 * (nodes.secant(i) - nodes.secant(i - 1)); };

    // Δᵢ₋₁ Mᵢ₋₁ + 2 (Δᵢ₋₁ + Δᵢ) Mᵢ + Δᵢ Mᵢ₊₁ = 6 (sᵢ − sᵢ₋₁), for the unknowns M₂ … Mₙ₋₂.
    SplineSystem system;
    for (std::size_t i = 2; i + 2 <= n; ++i) {
        system.matrix.diagonal.push_back(2 * (step(i - 1) + step(i)));
        system.matrix.beside.push_back(i + 2 < n ? step(i) : 0);
        system.right.push_back(bend(i));
    }
    // With steps a and b from an end, (a + 2b) M₀ + (2a + b) M₂ = 6 (s₁ − s₀) and (a + b) M₁ = b M₀ + a M₂.
    struct End {
        double a, b;
        Vec bend;
        std::size_t row;
    };
    const std::array<End, 2> ends{{{step(0), step(1), bend(1), 0}, {step(n - 1), step(n - 2), bend(n - 1), n - 4}}};
    for (const auto& [a, b, atEnd, row] : ends) {
        system.matrix.diagonal[row] += b * (a - b) / (a + 2 * b);
        system.right[row] -= b / (a + b) * b / (a + 2 * b) * atEnd;
    }
    std::vector<Vec> second = system.solve();
    for (const auto& [a, b, atEnd, row] : ends) { // each end in turn comes to the front
        const Vec outer = (atEnd - (2 * a + b) * second.front()) / (a + 2 * b);
        second.insert(second.begin(), {outer, blend(outer, second.front(), a / (a + b))});
        std::reverse(second.begin(), second.end());
    }

    std::vector<Vec> tangents;
    for (std::size_t i = 0; i <= n; ++i) // the shorter piece leans less on M
        tangents.push_back(i == 0 || (i < n && step(i) < step(i - 1))
                               ? nodes.secant(i) - step(i) * (2.0 * second[i] + second[i + 1]) / 6.0
                               : nodes.secant(i - 1) + step(i - 1) * (second[i - 1] + 2.0 * second[i]) / 6.0);
    return tangents;
}

std::vector<Vec> tangentsFor(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    if (problem.settings.ends != Ends::NotAKnot)
        return splineSystem(problem).solve();
    if (nodes.size() > 4)
        return notAKnotTangents(nodes);
    // No join is left, so the spline is the one polynomial through the points.
    const Curve whole = fitInterpolant(problem);
    std::vector<Vec> tangents;
    for (const double t : nodes.t.toVector())
        tangents.push_back(whole.at(t, 1));
    return tangents;
}

} // namespace

TangentEquations tangentEquations(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const Ends ends = problem.settings.ends.value_or(Ends::Natural);
    const std::size_t count = nodes.size();
    TangentEquations system{Matrix(count, count), std::vector<Vec>(count)};
    for (std::size_t i = nodes.closed ? 0 : 1; i < nodes.intervals(); ++i) {
        const std::size_t before = nodes.intervalBefore(i);
        system.matrix(i, before) += nodes.step(i);
        system.matrix(i, i) += 2 * (nodes.step(before) + nodes.step(i));
        system.matrix(i, nodes.wrapped(i + 1)) += nodes.step(before);
        system.right[i] = 3.0 * (nodes.step(i) * nodes.secant(before) + nodes.step(before) * nodes.secant(i));
    }
    const auto setEnd = [&](std::size_t node, std::size_t next, std::size_t outer, std::size_t inner) {
        const auto set = [&](double own, double beside, const Vec& right) {
            std::tie(system.matrix(node, node), system.matrix(node, next), system.right[node]) =
                std::tuple(own, beside, right);
        };
        if (ends == Ends::Secant || ends == Ends::Clamped) {
            set(1, 0, givenTangent(nodes, ends, node, outer));
        } else if (ends != Ends::NotAKnot || count == 2) {
            set(2, 1, 3.0 * nodes.secant(outer));
        } else if (count == 3) {
            set(1, 1, 2.0 * nodes.secant(outer));
        } else {
            const double a = nodes.step(outer), b = nodes.step(inner);
            set(b, a + b, ((3 * a + 2 * b) * b * nodes.secant(outer) + a * a * nodes.secant(inner)) / (a + b));
        }
    };
    if (!nodes.closed) {
        setEnd(0, 1, 0, 1);
        setEnd(count - 1, count - 2, count - 2, count - 3);
    }
    return system;
}

Curve fitCubicSpline(const Problem& problem) {
    const std::vector<Vec> tangents = tangentsFor(problem);
    return hermiteSpline(problem, [&](std::size_t i) { return Tangents{tangents[i], tangents[i]}; });
}

Method cubicSplineMethod() {
    static constexpr std::array<std::string_view, 4> ends{"natural", "secant", "clamped", "not-a-knot"};
    return {
        .name = "cubic-spline",
        .title = "Cubic spline",
        .family = splineFamily,
        .formula = "Δ_{i} m_{i−1} + 2 (Δ_{i−1} + Δ_{i}) m_{i} + Δ_{i−1} m_{i+1} "
                   "=\u00A03\u00A0(Δ_{i}\u00A0s_{i−1}\u00A0+\u00A0Δ_{i−1}\u00A0s_{i})",
        .summary = "All the tangents are solved for together, so that the second derivative is continuous too.",
        .makes = CurveRule{fitCubicSpline, &hermiteForm},
        .traits = Interpolates | Linear | JoinsC2,
        .settings = withParameters({endsSetting(ends).offeredAs(Offered::Prominently), closedSetting}),
        .handles = splineHandles,
        .derivation = {&casteljauScheme, System::Tangents, {PointVector::Tangent}},
    };
}

} // namespace batten
