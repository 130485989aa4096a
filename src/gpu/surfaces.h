#pragma once

#include "figure/cutting/cut_view.h"
#include "gpu/multisampler.h"
#include "gpu/patch_shaders.h"

#include <unordered_map>

namespace batten {

struct SurfacePoint {
    Place place;
    Vec point, normal;
};

/// Surfaces draws surfaces, which the shaders evaluate from each patch's Bézier points. Those stay on the GPU for
/// as long as the same division into cells, called a plan, is drawn.
class Surfaces {
public:
    explicit Surfaces(Programs& programs) : programs_(programs), multisampler_(programs) {}

    /// This returns the program that draws a fill whose patches go up to this degree, or the edges of its
    /// triangles.
    static ProgramSource shadingProgram(const SurfaceFill& fill, int degree, Path path, bool edges);
    static ProgramSource readBackProgram(int degree, Path path);

    /// This uploads all that drawing will need.
    void prepare(const SurfaceFill& fill) { sentFor(fill); }
    /// This draws fills that have one camera, and hide one another. Without `smooth`, it uses the target's own
    /// depth buffer.
    void draw(std::span<const SurfaceFill* const> fills, Path path, const Target& target, bool smooth);
    /// This frees whatever was not used since the last call.
    void forgetUnused() { dropUnused(sent_); }

    /// This returns the vertices that the shaders make, row by row. There are at least `count` each way over a
    /// grid, or over each patch of a list.
    std::vector<SurfacePoint> sample(const Surface& surface, std::size_t count, Path path);

private:
    /// Sent is the cells of a plan, on the GPU.
    struct Sent {
        std::shared_ptr<const Tessellation> plan;
        std::shared_ptr<const Influence> influence;
        std::vector<CellBatch> batches;
        /// This gives each cell's batch, and its place in that.
        std::vector<std::pair<std::size_t, std::size_t>> places;
        bool used = true;
    };

    const Sent& sentFor(const SurfaceFill& fill);
    void drawFill(const SurfaceFill& fill, Path path, const Target& target, const Vec2& depthRule);
    /// This calls `use` with each cell's number, the column and row of a vertex in it, and that vertex.
    void readBack(const Surface& surface, std::span<const Cell> cells, Path path,
                  const std::function<void(std::size_t, glm::ivec2, const SurfacePoint&)>& use);

    Programs& programs_;
    PatchShaders shaders_;
    Multisampler multisampler_;
    std::unordered_multimap<const Tessellation*, Sent> sent_;
};

} // namespace batten
