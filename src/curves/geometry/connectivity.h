#pragma once

#include "curves/support/shared_array.h"
#include "curves/support/vec.h"

#include <variant>

namespace batten {

/// Each point follows the one before, as along a curve.
struct Sequence {
    bool operator==(const Sequence&) const = default;
};

/// The points go row by row, and in a volume layer by layer.
struct GridSize {
    int rows = 0, columns = 0;
    /// 0 for the grid of a surface.
    int layers = 0;

    double pointCount() const { return double(rows) * columns * std::max(layers, 1); }
    /// Whether it has two points or more in every direction of a surface, or of a volume, and no other direction.
    bool spans(bool volume) const { return std::min(rows, columns) >= 2 && (volume ? layers >= 2 : layers == 0); }
    bool operator==(const GridSize&) const = default;
};

/// The points are those of Bézier patches, one patch after another.
struct PatchList {
    /// Each patch has a degree in u and one in v.
    SharedArray<glm::ivec2> degrees;

    bool operator==(const PatchList&) const = default;
};

/// Says which points are neighbours. Code that depends on it visits this variant, so the compiler names each place
/// that a new alternative must supply.
using Connectivity = std::variant<Sequence, GridSize, PatchList>;

} // namespace batten
