#pragma once

#include "curves/support/shared_array.h"

namespace batten {

/// This moves t by whole periods until it lies in [start, end], as on a closed curve.
double wrappedInto(double t, double start, double end);

/// A KnotVector is the knots u₀ ≤ u₁ ≤ … of a B-spline of degree p. Span k is [uₖ, uₖ₊₁), and the control points
/// dₖ₋ₚ … dₖ shape it. A closed spline takes its points round and round, and its knots repeat with the period.
///
/// Two knots are the same only if they are equal: no tolerance merges them.
class KnotVector {
public:
    enum class Rule { Clamped, Uniform };

    /// This makes the knots by a rule, and stores none, so it takes no time. A closed spline is uniform under
    /// either rule.
    KnotVector(Rule rule, std::size_t pointCount, int degree, bool closed);
    /// This takes the knots from a list. It throws an Error that names the fault, unless they suit such a spline.
    KnotVector(const SharedArray<double>& list, std::size_t pointCount, int degree, bool closed);
    /// This makes the knots from values such as `freeValues` gives. Their number decides that of the points.
    static KnotVector ofFreeValues(std::span<const double> values, int degree, bool closed);

    int degree() const { return degree_; }
    bool closed() const { return closed_; }
    std::size_t pointCount() const { return std::size_t(count_); }
    /// This counts the knots that a list has. On a closed spline, they are those of its points and of the first p
    /// again.
    long size() const { return count_ + degree_ + 1 + (closed_ ? degree_ : 0); }
    /// This returns uᵢ for any i. Beyond its list, an open spline repeats its first or last knot.
    double operator[](long i) const;
    /// This returns the list that was given, which is empty under a rule.
    const SharedArray<double>& listed() const { return list_; }
    SharedArray<double> toList() const;
    /// The free values are all the knots of an open spline, or those of a closed one from the start of its range to
    /// the end.
    std::vector<double> freeValues() const;

    /// The range of t is [u_p, u_endIndex].
    long endIndex() const { return count_ + (closed_ ? degree_ : 0); }
    double start() const { return (*this)[degree_]; }
    double end() const { return (*this)[endIndex()]; }
    /// This brings t into the range of a closed spline. On an open one, t stays as it is.
    double wrapped(double t) const { return closed_ ? wrappedInto(t, start(), end()) : t; }
    /// This returns the index of the point that dᵢ is.
    std::size_t pointAt(long i) const { return std::size_t((i % count_ + count_) % count_); }

    /// The pieces are the spans of the range that are not empty.
    std::size_t pieceCount() const { return spans_ ? spans_->size() : std::size_t(endIndex() - degree_); }
    long spanOf(std::size_t piece) const { return spans_ ? (*spans_)[piece] : long(piece) + degree_; }
    /// This finds the span of the piece that holds t. The last span includes its right end, and the two outer ones
    /// include what lies beyond.
    long spanAt(double t) const;
    /// This counts the knots that equal uᵢ.
    int multiplicityOf(long i) const;

    bool operator==(const KnotVector& other) const;

private:
    void checkList() const;

    Rule rule_ = Rule::Uniform;
    long count_;
    int degree_;
    bool closed_;
    SharedArray<double> list_;
    std::shared_ptr<const std::vector<long>> spans_;
};

} // namespace batten
