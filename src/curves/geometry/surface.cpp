#include "curves/geometry/surface.h"

#include "curves/fitting/fit.h"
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

int pieceAt(double t, int count) {
    return int(std::clamp(std::floor(t), 0.0, count - 2.0));
}

} // namespace

Vec patchAt(const Patch& patch, double u, double v) {
    return bezierAt(
        Cubic{bezierAt(patch[0], u), bezierAt(patch[1], u), bezierAt(patch[2], u), bezierAt(patch[3], u)}, v);
}

Surface::Surface(const SharedArray<Vec>& points, int rows, int columns)
    : points_(points), rows_(rows), columns_(columns) {
    if (rows < 2 || columns < 2)
        fail("A surface needs a grid of 2 × 2 or more for its {} points: give --grid ROWSxCOLUMNS.", points.size());
    if (const auto needed = std::uint64_t(rows) * std::uint64_t(columns); needed != points.size())
        fail("A grid of {} × {} needs {} points, and there are {}.", rows, columns, needed, points.size());
}

Cubic Surface::alongRow(int row, int column) const {
    return catmullRomPiece(column, columns_, [&](int i) {
        return points_[std::size_t(row) * std::size_t(columns_) + std::size_t(i)];
    });
}

Patch Surface::patch(int column, int row) const {
    std::array<Cubic, 4> rows{};
    for (int r = std::max(row - 1, 0); r < std::min(row + 3, rows_); ++r)
        rows[std::size_t(r + 1 - row)] = alongRow(r, column);
    Patch patch;
    for (std::size_t j = 0; j < 4; ++j) {
        const Cubic across = catmullRomPiece(row, rows_, [&](int r) { return rows[std::size_t(r + 1 - row)][j]; });
        for (std::size_t i = 0; i < 4; ++i)
            patch[i][j] = across[i];
    }
    return patch;
}

Vec Surface::at(double u, double v) const {
    const int column = pieceAt(u, columns_), row = pieceAt(v, rows_);
    return patchAt(patch(column, row), u - column, v - row);
}

Curve Surface::rowCurve(int row) const {
    const auto first = std::size_t(row) * std::size_t(columns_);
    return fitCurve({SharedArray<Vec>(points_.slice({first, first + std::size_t(columns_)}))}, {}).curve;
}

Curve Surface::curveAcross(double u) const {
    const int column = pieceAt(u, columns_);
    PointSet crossings;
    for (int row = 0; row < rows_; ++row)
        crossings.positions.append(bezierAt(alongRow(row, column), u - column));
    return fitCurve(crossings, {}).curve;
}

} // namespace batten
