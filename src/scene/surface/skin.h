#pragma once

#include "curves/analysis/surface_shape.h"
#include "scene/scene.h"

namespace batten {

/// A surface, whatever made it, and what is measured of it on demand.
class Skin {
public:
    /// With more patches, measuring the seams after every edit would take too long.
    static constexpr std::size_t mostMeasured = 1000;

    explicit Skin(Surface surface) : surface_(std::move(surface)) {}

    const Surface& surface() const { return surface_; }
    Place cursor(const Outlook& outlook) const;
    void moveCursor(Outlook& outlook, const Place& place) const;

    /// Where it ends, as one curve to draw. Empty if it is closed.
    const std::optional<Curve>& border() const;
    /// None, past `mostMeasured`.
    const std::vector<Seam>& seams() const;
    double typicalCurvature() const;

private:
    Surface surface_;
    mutable std::optional<std::optional<Curve>> border_;
    mutable std::optional<std::vector<Seam>> seams_;
    mutable std::optional<double> typicalCurvature_;
};

/// Some sides of patches as one curve to draw. Empty for none.
std::optional<Curve> curveOfSides(const Surface& surface, std::span<const PatchSide> sides);

} // namespace batten
