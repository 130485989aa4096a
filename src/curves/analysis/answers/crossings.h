#pragma once

#include "curves/analysis/answers/arcs.h"

namespace batten {

/// A Crossing is a place where one flat curve at t meets another at s, or itself at a later s.
struct Crossing {
    double t, s;
    Vec point;
    /// Where the two overlap, they run together from here to this t and s. Past a seam, that t is the lower.
    std::optional<Vec2> until;
};

/// An Effort bounds the work of a search, since a scribble of n pieces can cross itself n² times. A unit takes
/// about a tenth of a microsecond.
struct Effort {
    double left = infinity;

    bool isSpent() const { return left < 0; }
};

/// This lists the crossings of two curves in order of t, or given the same Arcs twice, those of a curve with
/// itself. A touch counts once and so does an overlap. A join is none, and nor is the place where a curve ends at
/// its own start. If the effort is spent, some may be missing.
std::vector<Crossing> crossingsOf(const Arcs& a, const Arcs& b, Effort& effort);

/// A Subdivision is one level of the search for crossings: the boxes of each curve that meet a box of the other.
struct Subdivision {
    std::vector<Box> own, other;
    std::size_t pairs = 0;
};

/// At level 0 the boxes are those of the arcs. Each further level halves both arcs of every pair that is left. The
/// result is empty if some level has more than `most` pairs.
std::optional<Subdivision> subdivisionOf(const Arcs& a, const Arcs& b, int level, std::size_t most);

} // namespace batten
