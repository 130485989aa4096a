#pragma once

#include "curves/support/shared_array.h"
#include "curves/support/vec.h"

#include <variant>

namespace batten {

/// In a Sequence, each point follows the one before, as along a curve.
struct Sequence {
    bool operator==(const Sequence&) const = default;
};

/// A GridSize lays the points out row by row, and in a volume layer by layer.
struct GridSize {
    int rows = 0, columns = 0;
    /// The grid of a surface has 0 layers.
    int layers = 0;

    double pointCount() const { return double(rows) * columns * std::max(layers, 1); }
    /// Tells whether it has two points or more in every direction of a surface, or of a volume, and no other
    /// direction.
    bool spans(bool volume) const { return std::min(rows, columns) >= 2 && (volume ? layers >= 2 : layers == 0); }
    bool operator==(const GridSize&) const = default;
};

/// In a PatchList, the points are those of Bézier patches, one patch after another.
struct PatchList {
    /// Each patch has a degree in u and one in v.
    SharedArray<glm::ivec2> degrees;

    bool operator==(const PatchList&) const = default;
};

/// A Connectivity says which points are neighbours. Code that depends on it visits this variant, so the compiler
/// names each place that a new alternative must supply.
using Connectivity = std::variant<Sequence, GridSize, PatchList>;

} // namespace batten
