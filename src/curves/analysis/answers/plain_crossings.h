#pragma once

#include "curves/analysis/answers/arcs.h"

namespace batten {

/// A PlainCrossings settles the usual case quickly: two arcs of cubics that pass clear of each other, or cross at a
/// good angle away from their ends. It halves their Bézier polygons until they lie apart, or run in directions so
/// different that they can cross only once (Sederberg and Meyers, 1988). Newton's method then finds the place.
class PlainCrossings {
public:
    /// Lengths along each axis are multiplied by `scale`, and rounding may then account for `doubt`.
    PlainCrossings(const Track& a, const Arc& arcA, const Track& b, const Arc& arcB, const Vec2& scale,
                   double doubt);

    /// This is false for any other pair of arcs, and then nothing is known.
    bool isSettled() const { return isSettled_; }
    /// These are the fractions of the two pieces at each crossing.
    std::span<const Vec2> places() const { return {places_.data(), count_}; }

private:
    struct Part {
        std::array<Vec2, 4> points;
        double from, to;
    };

    Part partOf(const Track& track, const Arc& arc, const Vec2& shift) const;
    bool liesClearOf(const Part& p, const Part& q) const;
    bool solve(const Part& p, const Part& q);
    bool search(const Part& p, const Part& q, int depth);

    const Track &a_, &b_;
    Vec2 scale_, shift_;
    double doubt_;
    std::array<Vec2, 9> places_;
    std::size_t count_ = 0;
    bool isSettled_;
};

} // namespace batten
