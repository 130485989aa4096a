#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/curve.h"

#include <functional>

namespace batten {

/// Four rows of four Bézier points. u runs along a row, and v across the rows.
using Patch = std::array<Cubic, 4>;

Vec patchAt(const Patch& patch, double u, double v);

/// Bicubic patches in rows and columns, each over a unit square of (u, v). They are made when they are asked for.
class Surface {
public:
    /// Neighbours must have the same points along their common edge, to the last bit.
    using PatchSource = std::function<Patch(int column, int row)>;

    Surface(glm::ivec2 extent, PatchSource patches) : extent_(extent), patches_(std::move(patches)) {}

    /// The largest u and v, which are also the numbers of patches each way.
    glm::ivec2 extent() const { return extent_; }
    Patch patch(int column, int row) const { return patches_(column, row); }
    /// Beyond the extent, the patch at the edge is extended.
    Vec at(double u, double v) const;

    /// The curve of constant v, with t = u; and that of constant u, with t = v.
    Curve rowCurve(double v) const;
    Curve curveAcross(double u) const;

private:
    glm::ivec2 extent_;
    PatchSource patches_;
};

} // namespace batten
