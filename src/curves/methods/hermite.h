#pragma once

#include "curves/fitting/assemble.h"

namespace batten {

struct Tangents {
    Vec arriving, leaving;
};

/// One cubic between each two knots, with tangentsAt(i) at knot i. Phantom ends leave out the first and last.
template <class TangentsAt>
Curve hermiteSpline(const Problem& problem, TangentsAt tangentsAt) {
    const Knots& knots = problem.knots;
    const std::size_t skipped = problem.settings.ends == Ends::Phantom ? 1 : 0;
    Tangents atEnd{};
    std::size_t endKnot = knots.t.size();
    return assemble(problem, knots.intervals() - 2 * skipped, [&](PieceBlock& block, std::size_t piece) {
        const std::size_t i = piece + skipped;
        const Vec leaving = (endKnot == i ? atEnd : tangentsAt(i)).leaving;
        endKnot = i + 1;
        atEnd = tangentsAt(knots.wrapped(endKnot));
        block.addHermite(knots.t[i], knots.t[i + 1], knots.point(i), leaving, atEnd.arriving, knots.point(i + 1));
    });
}

extern const Form hermiteForm;

// What the rows of the cubic splines through the points have in common.
constexpr std::string_view splineFamily = "Splines through the points";
constexpr Handles splineHandles{Handle::Points, Handle::Times, Handle::EndTangents};

} // namespace batten
