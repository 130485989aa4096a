#pragma once

#include "gpu/multisampler.h"
#include "gpu/patch_shaders.h"

namespace batten {

struct SurfacePoint {
    Place place;
    Vec point, normal;
};

/// Draws surfaces, which the shaders evaluate from each patch's Bézier points.
class Surfaces {
public:
    explicit Surfaces(Programs& programs) : programs_(programs), multisampler_(programs) {}

    /// They have one camera, and hide one another. Without `smooth`, the target's own depth buffer is used.
    void draw(std::span<const SurfaceFill* const> fills, Path path, const Target& target, bool smooth);

    /// The vertices that the shaders make, row by row: at least `count` each way over a grid, or over each patch of
    /// a list.
    std::vector<SurfacePoint> sample(const Surface& surface, std::size_t count, Path path);

private:
    void drawFill(const SurfaceFill& fill, Path path, const Target& target, const Vec2& depthRule);
    /// Calls `use` with each cell's number, the column and row of a vertex in it, and that vertex.
    void readBack(const Surface& surface, std::span<const Cell> cells, Path path,
                  const std::function<void(std::size_t, glm::ivec2, const SurfacePoint&)>& use);

    Programs& programs_;
    PatchShaders shaders_;
    Multisampler multisampler_;
};

} // namespace batten
