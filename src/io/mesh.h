#pragma once

#include "curves/geometry/surface.h"
#include "io/files.h"

namespace batten {

/// A surface as triangles, within a thousandth of its size. Patches that meet share their points, and are wound
/// alike. A shell that encloses something is wound outward.
struct Mesh {
    struct Corner {
        std::size_t point, normal;
    };

    std::vector<Vec> points;
    /// Of length 1. Each patch has its own, so a crease stays sharp.
    std::vector<Vec> normals;
    std::vector<std::array<Corner, 3>> triangles;
};

/// Throws if that would take more triangles than the limit.
Mesh meshOf(const Surface& surface, const Progress& progress = ignoreProgress);

/// Wavefront OBJ, with an object for each surface.
void writeObj(std::span<const Surface> surfaces, const TextSink& sink, const Progress& progress);

} // namespace batten
