#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/surface.h"
#include "io/files.h"

#include <variant>

namespace batten {

/// A Mesh is a surface as triangles, within a thousandth of its size. Patches that meet share their points, and are
/// wound alike. A shell that encloses something is wound outward.
struct Mesh {
    struct Corner {
        std::size_t point, normal;
    };

    std::vector<Vec> points;
    /// The normals have length 1. Each patch has its own, so a crease stays sharp.
    std::vector<Vec> normals;
    std::vector<std::array<Corner, 3>> triangles;
};

/// This cuts a surface into triangles. It throws if that would take more triangles than the limit.
Mesh meshOf(const Surface& surface, const Progress& progress = ignoreProgress);
/// This does the same for what a flat profile sweeps out round the y axis: see meridianOf. It also throws if that
/// is nothing.
Mesh meshOf(const Curve& profile, const Progress& progress = ignoreProgress);

/// A mesh is made from a surface, or from a profile to revolve.
using MeshSource = std::variant<Surface, Curve>;

/// This writes Wavefront OBJ, with an object for each surface.
void writeObj(std::span<const MeshSource> surfaces, const TextSink& sink, const Progress& progress);

} // namespace batten
