// The bicubic through a grid of points: uniform Catmull-Rom with secant ends along the rows, where u is the column
// index, and then across them, where v is the row index.
//
//     x(u, v) = Σ Σ φᵢ(v) φⱼ(u) pᵢⱼ
//
// Both steps are linear, so the second can run on the Bézier points of the first. That gives a patch's sixteen.

#include "curves/methods/bicubic.h"

#include "curves/fitting/method.h"
#include "curves/support/error.h"

namespace batten {
namespace {

/// The piece from point i to the next, of the uniform Catmull-Rom spline through `count` points.
template <class PointAt>
Cubic catmullRomPiece(int i, int count, PointAt pointAt) {
    const Vec start = pointAt(i), end = pointAt(i + 1);
    const Vec leaving = i > 0 ? (end - pointAt(i - 1)) / 2.0 : end - start;
    const Vec arriving = i + 2 < count ? (pointAt(i + 2) - start) / 2.0 : end - start;
    return {start, start + leaving / 3.0, end - arriving / 3.0, end};
}

template <class PointAt>
Patch bicubicPatch(int column, int row, GridSize grid, PointAt pointAt) {
    std::array<Cubic, 4> along{};
    for (int r = std::max(row - 1, 0); r < std::min(row + 3, grid.rows); ++r)
        along[std::size_t(r + 1 - row)] =
            catmullRomPiece(column, grid.columns, [&](int c) { return pointAt(r, c); });
    Patch patch;
    for (std::size_t j = 0; j < 4; ++j) {
        const Cubic across =
            catmullRomPiece(row, grid.rows, [&](int r) { return along[std::size_t(r + 1 - row)][j]; });
        for (std::size_t i = 0; i < 4; ++i)
            patch[i][j] = across[i];
    }
    return patch;
}

Surface makeBicubic(const PointSet& points, const Settings& settings) {
    const auto grid = std::get<GridSize>(settings.get(gridSetting));
    return bicubic(points.positions, grid.rows, grid.columns);
}

} // namespace

Surface bicubic(const SharedArray<Vec>& points, int rows, int columns) {
    if (rows < 2 || columns < 2)
        fail("A surface needs a grid of 2 × 2 or more for its {} points: give --grid ROWSxCOLUMNS.", points.size());
    if (const auto needed = std::uint64_t(rows) * std::uint64_t(columns); needed != points.size())
        fail("A grid of {} × {} needs {} points, and there are {}.", rows, columns, needed, points.size());
    const auto pointAt = [=](int r, int c) {
        return points[std::size_t(r) * std::size_t(columns) + std::size_t(c)];
    };
    return {{columns - 1, rows - 1}, [=](int column, int row) {
                return bicubicPatch(column, row, {rows, columns}, std::cref(pointAt));
            }};
}

Method bicubicMethod() {
    return {
        .name = "bicubic",
        .title = "Bicubic surface",
        .family = "Surfaces",
        .formula = "x(u, v) = Σ Σ φ_{i}(v) φ_{j}(u) p_{ij}",
        .summary =
            "Catmull-Rom along each row, then once across the rows. Drag the large dot, or any point of the grid.",
        .makes = SurfaceRule{makeBicubic},
        .traits = Interpolates | Linear | Local,
        .settings = {gridSetting},
        .handles = {Handle::Points},
        .working = {.shown = {{Overlay::Construction, When::Always}}},
        .pages = {Sheet::Points},
    };
}

} // namespace batten
