#pragma once

#include "curves/analysis/surface_shape.h"
#include "scene/scene.h"

namespace batten {

/// A surface, whatever made it, and what is measured of it on demand.
class StudiedSurface : public Surface {
public:
    /// With more patches, measuring the seams after every edit would take too long.
    static constexpr std::size_t mostMeasured = 1000;

    explicit StudiedSurface(Surface surface) : Surface(std::move(surface)) {}

    Place cursor(const ViewState& viewState) const;
    void moveCursor(ViewState& viewState, const Place& place) const;

    /// Where it ends, as one curve to draw. Empty if it is closed.
    const std::optional<Curve>& border() const;
    /// None, past `mostMeasured`.
    const std::vector<Seam>& seams() const;
    double typicalCurvature() const;

private:
    mutable std::optional<std::optional<Curve>> border_;
    mutable std::optional<std::vector<Seam>> seams_;
    mutable std::optional<double> typicalCurvature_;
};

/// Some sides of patches as one curve to draw. Empty for none.
std::optional<Curve> curveOfSides(const Surface& surface, std::span<const PatchSide> sides);

} // namespace batten
