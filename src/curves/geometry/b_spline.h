#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/knot_vector.h"

namespace batten {

/// A SplineSpan holds all that one span of a B-spline of degree p depends on: p + 1 control points, and the 2p
/// knots round the span. Point j is the blossom b[knots[j], …, knots[j + p − 1]], and the span runs from knots[p −
/// 1] to knots[p].
struct SplineSpan {
    std::vector<Weighted> points;
    std::vector<double> knots;

    /// This turns the points into the Bézier points b[t₀, …, t₀, t₁, …, t₁] of the span, or of a part of it.
    void toBezier(double t0, double t1);
};

/// A BSpline is the curve x(t) = Σ Nᵢ(t) wᵢ dᵢ / Σ Nᵢ(t) wᵢ, with control points dᵢ and weights wᵢ.
struct BSpline {
    KnotVector knots;
    SharedArray<Vec> points;
    /// The list of weights is empty if they are all 1.
    SharedArray<double> weights;

    int degree() const { return knots.degree(); }
    /// This returns dᵢ with its weight. If the spline is closed, i may be any number.
    Weighted control(long i) const { return {points[knots.pointAt(i)], weights.valueOr(knots.pointAt(i), 1)}; }
    /// `fill` writes span k into `span`, whose storage it reuses, and `span` returns a new one.
    void fill(SplineSpan& span, long k) const;
    SplineSpan span(long k) const;
};

/// This converts a spline to Bézier pieces. Given the curve from before an edit, it keeps the blocks that the edit
/// did not reach.
Curve curveOf(BSpline spline, const Curve* previous = nullptr);

} // namespace batten
