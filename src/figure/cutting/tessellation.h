#pragma once

#include "curves/geometry/surface.h"
#include "figure/camera.h"

/// These decide the triangles of a surface for one view, or for a cut view. The shaders, vector figures,
/// meshes and picking all start from this.
namespace batten {

/// A cell is a patch, or a part of one, that is drawn as one even grid.
struct Cell {
    std::size_t patch;
    /// These are its corners, as fractions of the patch.
    Vec2 low{0}, high{1};
    glm::ivec2 steps{1};
    /// Bit s is set if side s runs against the edge that it shares.
    unsigned reversed = 0;
    /// These hold its picture, and the z in eye space of all that can be seen of it.
    Rect cover;
    double farthest = 0, nearest = 0;
    /// This is its place among the cells that were planned.
    std::size_t number = 0;

    Place placeAt(const Vec2& fractions) const { return {patch, glm::mix(low, high, fractions)}; }
};

/// A fineness says how finely a surface is to be cut into triangles.
struct Fineness {
    /// Every driver allows this level.
    static constexpr int mostSteps = 64;

    /// A triangle may stray by this many pixels. The rest of the half pixel is left for float32.
    double tolerance = 0.45;
    /// If this is above 0, it gives the steps of every patch, whatever the view.
    int level = 0;
    /// If this is set, neighbours do not agree on their steps, as they must to leave no cracks.
    bool unequal = false;
    /// There are at least about this many triangles, for a colour that varies where the shape does not.
    double fewestTriangles = 0;
    double mostTriangles = 2e6;

    bool operator==(const Fineness&) const = default;
};

/// A tessellation holds the cells of a surface that are in sight. Those that share an edge have the same steps
/// along it.
struct Tessellation {
    Surface surface;
    Camera camera;
    std::vector<Cell> cells;
    /// This says whether the tolerance would have needed too many triangles, and is not met.
    bool isCoarse = false;
    /// This is the tessellation whose cells these are, if they were planned for another camera.
    std::shared_ptr<const Tessellation> plan;

    Tessellation(Surface whole, const Camera& view, const Fineness& fineness = {});
    /// Takes the cells of a plan that has no perspective, as another view sees them.
    Tessellation(std::shared_ptr<const Tessellation> kept, const Camera& view);

    /// Gives a cell's control points in eye space, with weights near 1.
    Patch inEye(const Cell& cell) const;
    std::size_t triangleCount() const;
};

} // namespace batten
