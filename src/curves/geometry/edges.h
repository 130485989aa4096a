#pragma once

#include "curves/geometry/surface.h"

namespace batten {

/// A PatchSide names one of the four sides of one patch of a surface.
struct PatchSide {
    std::size_t patch;
    /// Sides 0 and 1 run along u, and sides 2 and 3 along v, as in Patch.
    int side;

    std::size_t number() const { return 4 * patch + std::size_t(side); }
    /// This returns the place that lies a fraction of the way along the side.
    Place placeAt(double fraction) const {
        return {patch, side < 2 ? Vec2(fraction, side) : Vec2(side - 2, fraction)};
    }
};

/// Edges records which sides of a surface's patches are one edge. Inside a grid that is known. Elsewhere, two sides
/// are one edge if they are the same curve to within rounding, whichever way each runs.
class Edges {
public:
    explicit Edges(const Surface& surface);

    /// A Meeting says how one side meets the others of its edge.
    struct Meeting {
        /// This is one of the sides that meet here, and is the same for them all. It may be the one that was asked
        /// about.
        PatchSide first;
        /// This is set if the side that was asked about runs against `first`.
        bool reversed = false;
        /// A side is a border if no other meets it, so that the surface ends there. It is a point if it has no
        /// length.
        bool isBorder = false, isPoint = false;
    };
    Meeting at(const PatchSide& side) const;

    /// The borders are the sides at which the surface ends.
    const std::vector<PatchSide>& borders() const { return borders_; }

private:
    /// This finds where an outer side is in `outer_`, and is empty for a side inside a grid.
    std::optional<std::size_t> slotOf(const PatchSide& side) const;
    std::vector<PatchSide> outerSides(std::size_t patchCount) const;

    bool isGrid_;
    std::size_t columns_, rows_;
    std::vector<Meeting> outer_;
    std::vector<PatchSide> borders_;
};

} // namespace batten
