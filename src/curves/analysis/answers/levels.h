#pragma once

#include "curves/analysis/answers/arcs.h"

/// These functions find where one coordinate of a flat curve has a value, or turns back. They report nothing that
/// rounding the data could have made, and a closed curve's seam counts as its first t.
namespace batten {

/// A Root is one value of t, or a whole stretch. A stretch that passes a seam has `until` below `t`.
struct Root {
    double t, until;

    bool isStretch() const { return until != t; }
};

/// This lists, in rising order, where a coordinate has this value. A touch counts once, whatever its order.
std::vector<Root> rootsOf(const Arcs& arcs, int axis = 1, double level = 0);

struct Extremum {
    double t;
    bool isMaximum;
};

/// This lists, in rising order, each t inside the range at which y′ changes sign. A level stretch between a rise
/// and a fall counts where it starts.
std::vector<Extremum> extremaOf(const Arcs& arcs);

} // namespace batten
