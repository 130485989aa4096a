#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/curve.h"

namespace batten {

/// Four rows of four Bézier points. u runs along a row, and v across the rows.
using Patch = std::array<Cubic, 4>;

Vec patchAt(const Patch& patch, double u, double v);

/// The bicubic through a grid of points: uniform Catmull-Rom with secant ends along the rows, where u is the
/// column index, and then across them, where v is the row index. Patches are made when they are asked for.
class Surface {
public:
    /// The points go row by row. Throws, with both counts, if they do not fill the grid.
    Surface(const SharedArray<Vec>& points, int rows, int columns);

    /// The largest u and v, which are also the numbers of patches each way.
    glm::ivec2 extent() const { return {columns_ - 1, rows_ - 1}; }
    /// Neighbours have the same points along their common edge, to the last bit.
    Patch patch(int column, int row) const;
    /// Beyond the grid, the patch at the edge is extended.
    Vec at(double u, double v) const;

    /// The curve through one row of points, with t = u.
    Curve rowCurve(int row) const;
    /// The curve through the row curves' points at u, with t = v.
    Curve curveAcross(double u) const;

private:
    Cubic alongRow(int row, int column) const;

    SharedArray<Vec> points_;
    int rows_, columns_;
};

} // namespace batten
