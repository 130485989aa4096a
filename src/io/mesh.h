#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/surface.h"
#include "io/files.h"

#include <variant>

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
/// The skin of what a flat profile sweeps out round the y axis: see meridianOf. Throws too if that is nothing.
Mesh meshOf(const Curve& profile, const Progress& progress = ignoreProgress);

/// A surface, or a profile to revolve.
using MeshSource = std::variant<Surface, Curve>;

/// Wavefront OBJ, with an object for each.
void writeObj(std::span<const MeshSource> surfaces, const TextSink& sink, const Progress& progress);

} // namespace batten
