#pragma once

#include "curves/support/named.h"

#include <array>

namespace batten {

/// A Path is the shader stage that evaluates curves and surfaces.
enum class Path { Vertex, Tessellation };

inline constexpr auto pathNames = std::to_array<Named<Path>>({
    {Path::Vertex, "vertex", "Vertex"},
    {Path::Tessellation, "tessellation", "Tessellation"},
});

constexpr Path otherPath(Path path) {
    return path == Path::Vertex ? Path::Tessellation : Path::Vertex;
}

} // namespace batten
