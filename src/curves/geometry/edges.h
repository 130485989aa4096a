#pragma once

#include "curves/geometry/surface.h"

namespace batten {

struct PatchSide {
    std::size_t patch;
    /// See Patch.
    int side;

    std::size_t number() const { return 4 * patch + std::size_t(side); }
    /// The place that is a fraction of the way along it.
    Place placeAt(double fraction) const {
        return {patch, side < 2 ? Vec2(fraction, side) : Vec2(side - 2, fraction)};
    }
};

/// Which sides of a surface's patches are one edge. Inside a grid that is known. Elsewhere, two sides are one edge
/// if they are the same curve to within rounding, whichever way each runs.
class Edges {
public:
    explicit Edges(const Surface& surface);

    struct Meeting {
        /// One of the sides that meet here, and the same for them all. It may be the one that was asked about.
        PatchSide first;
        /// Whether this side runs against that one.
        bool reversed = false;
        /// Whether no other side meets it, so that the surface ends here; and whether it has shrunk to a point.
        bool isBorder = false, isPoint = false;
    };
    Meeting at(const PatchSide& side) const;

    /// The sides at which the surface ends.
    const std::vector<PatchSide>& borders() const { return borders_; }

private:
    /// Where an outer side is in `outer_`. Empty for one inside a grid.
    std::optional<std::size_t> slotOf(const PatchSide& side) const;
    std::vector<PatchSide> outerSides(std::size_t patchCount) const;

    bool isGrid_;
    std::size_t columns_, rows_;
    std::vector<Meeting> outer_;
    std::vector<PatchSide> borders_;
};

} // namespace batten
