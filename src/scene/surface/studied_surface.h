#pragma once

#include "curves/analysis/surface_shape.h"
#include "scene/scene.h"

namespace batten {

/// A StudiedSurface is a surface, whatever made it, and what is measured of it on demand.
class StudiedSurface : public Surface {
public:
    /// With more patches, measuring the seams after every edit would take too long.
    static constexpr std::size_t mostMeasured = 1000;

    explicit StudiedSurface(Surface surface) : Surface(std::move(surface)) {}

    /// These read and move the place on the surface that the view state's u and v stand for.
    Place cursor(const ViewState& viewState) const;
    void moveCursor(ViewState& viewState, const Place& place) const;

    /// Gives the surface's border as one curve to draw, or nothing if it is closed.
    const std::optional<Curve>& border() const;
    /// Lists the seams between patches, or none if there are more patches than `mostMeasured`.
    const std::vector<Seam>& seams() const;
    const Curvatures& typicalCurvatures() const;
    std::optional<Curvatures> curvaturesAt(const Place& place) const {
        return curvaturesOf(patch(place.patch), place.at);
    }

private:
    mutable std::optional<std::optional<Curve>> border_;
    mutable std::optional<std::vector<Seam>> seams_;
    mutable std::optional<Curvatures> typicalCurvatures_;
};

/// Gives some sides of patches as one curve to draw, or nothing if there are none.
std::optional<Curve> curveOfSides(const Surface& surface, std::span<const PatchSide> sides);

} // namespace batten
