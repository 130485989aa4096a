#pragma once

#include "curves/support/shared_array.h"

namespace batten {

/// Moves t by whole periods until it lies in [start, end], as on a closed curve.
double wrappedInto(double t, double start, double end);

/// The knots u₀ ≤ u₁ ≤ … of a B-spline of degree p. Span k is [uₖ, uₖ₊₁), and the control points dₖ₋ₚ … dₖ shape
/// it. A closed spline takes its points round and round, and its knots repeat with the period.
///
/// Two knots are the same only if they are equal: no tolerance merges them.
class KnotVector {
public:
    enum class Rule { Clamped, Uniform };

    /// A closed spline is uniform under either rule. Nothing is stored, so this takes no time.
    KnotVector(Rule rule, std::size_t pointCount, int degree, bool closed);
    /// Throws an Error that names the fault, unless these are the knots of such a spline.
    KnotVector(const SharedArray<double>& list, std::size_t pointCount, int degree, bool closed);
    /// From values such as `freeValues` gives. Their number decides that of the points.
    static KnotVector ofFreeValues(std::span<const double> values, int degree, bool closed);

    int degree() const { return degree_; }
    bool closed() const { return closed_; }
    std::size_t pointCount() const { return std::size_t(count_); }
    /// The knots that a list has: on a closed spline, those of its points and of the first p again.
    long size() const { return count_ + degree_ + 1 + (closed_ ? degree_ : 0); }
    /// Any i will do. Beyond a list, an open spline repeats its first or last knot.
    double operator[](long i) const;
    /// Empty under a rule.
    const SharedArray<double>& listed() const { return list_; }
    SharedArray<double> toList() const;
    /// All the knots of an open spline; and of a closed one, those from the start of its range to the end.
    std::vector<double> freeValues() const;

    /// The range of t is [u_p, u_endIndex].
    long endIndex() const { return count_ + (closed_ ? degree_ : 0); }
    double start() const { return (*this)[degree_]; }
    double end() const { return (*this)[endIndex()]; }
    /// Brings t into the range of a closed spline, and leaves any other as it is.
    double wrapped(double t) const { return closed_ ? wrappedInto(t, start(), end()) : t; }
    /// The point that dᵢ is.
    std::size_t pointAt(long i) const { return std::size_t((i % count_ + count_) % count_); }

    /// The pieces are the spans of the range that are not empty.
    std::size_t pieceCount() const { return spans_ ? spans_->size() : std::size_t(endIndex() - degree_); }
    long spanOf(std::size_t piece) const { return spans_ ? (*spans_)[piece] : long(piece) + degree_; }
    /// The span of the piece that holds t. The last includes its right end, and the two outer ones what lies
    /// beyond.
    long spanAt(double t) const;
    /// How many knots equal uᵢ.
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
