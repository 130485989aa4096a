#pragma once

#include "curves/fitting/assemble.h"

namespace batten {

/// Tangents are d/dt on the two sides of a node. They differ at a corner.
struct Tangents {
    Vec arriving, leaving;
};

/// Makes one cubic between each two nodes, with tangentsAt(i) at node i. Phantom ends leave out the first and last.
template <class TangentsAt>
Curve hermiteSpline(const Problem& problem, TangentsAt tangentsAt) {
    assert(problem.nodes.size() >= (problem.settings.ends == Ends::Phantom ? 4U : 2U));
    const Nodes& nodes = problem.nodes;
    const std::size_t skipped = problem.settings.ends == Ends::Phantom ? 1 : 0;
    Tangents atEnd{};
    std::size_t endNode = nodes.t.size();
    return assemble(problem, nodes.intervals() - 2 * skipped, [&](PieceBlock& block, std::size_t piece) {
        const std::size_t i = piece + skipped;
        const Vec leaving = (endNode == i ? atEnd : tangentsAt(i)).leaving;
        endNode = i + 1;
        atEnd = tangentsAt(nodes.wrapped(endNode));
        block.addHermite(nodes.t[i], nodes.t[i + 1], nodes.point(i), leaving, atEnd.arriving, nodes.point(i + 1));
    });
}

extern const Form hermiteForm;

// The rows of the cubic splines through the points have these in common.
constexpr std::string_view splineFamily = "Splines through the points";
constexpr Handles splineHandles{Handle::Points, Handle::Times, Handle::EndTangents};

} // namespace batten
