#pragma once

#include "figure/patches.h"
#include "gpu/coefficients.h"
#include "gpu/program.h"

namespace batten {

struct SurfacePoint {
    Vec2 place;
    Vec point;
};

/// Draws bicubic surfaces, which the shaders evaluate from each patch's sixteen Bézier points.
class Surfaces {
public:
    explicit Surfaces(Programs& programs) : programs_(programs) {}

    /// With `amongOthers`, the depth of the surfaces drawn so far is kept, so that the nearest is seen.
    void draw(const SurfaceFill& fill, Path path, const Target& target, bool amongOthers);

    /// The vertices that the shaders make, at least `count` each way, row by row.
    std::vector<SurfacePoint> sample(const Surface& surface, std::size_t count, Path path);

private:
    /// The texture that it returns must outlive the drawing.
    GlObject prepare(const Program& program, std::span<const EyePatch> patches, const Camera& camera, int steps);
    void drawPatches(Path path, std::size_t count, int steps);
    /// Of the triangles that drawPatches has just drawn.
    void drawEdges(Path path, std::size_t count, int steps);

    Programs& programs_;
    GlObject layout_{GlObject::Kind::VertexArray}, indices_{GlObject::Kind::Buffer};
    int indexedSteps_ = 0;
};

} // namespace batten
