// The bicubic through a grid of points: uniform Catmull-Rom with secant ends along the rows, where u is the column
// index, and then across them, where v is the row index. The tricubic does the same once more, across layers.
//
//     x(u, v) = Σ Σ φᵢ(v) φⱼ(u) pᵢⱼ          x(u, v, w) = Σ Σ Σ φₖ(w) φᵢ(v) φⱼ(u) pₖᵢⱼ

#include "curves/methods/tensor_product.h"

namespace batten {
namespace {

Direction through(int count) {
    return Direction::catmullRom(std::size_t(count));
}

Nets makeBicubic(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings);
    return {points.positions, Net{{through(grid.columns), through(grid.rows)}}};
}

Volume makeTricubic(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings, true);
    return {points.positions, {through(grid.columns), through(grid.rows), through(grid.layers)}};
}

} // namespace

Method bicubicMethod() {
    return {
        .name = "bicubic",
        .title = "Bicubic surface",
        .family = surfacesFamily,
        .formula = "x(u, v) = Σ Σ φ_{i}(v) φ_{j}(u) p_{ij}",
        .summary =
            "Catmull-Rom along each row, then once across the rows. Drag the large dot, or any point of the grid.",
        .makes = SurfaceRule{makeBicubic},
        .traits = Interpolates | Linear | Local,
        .settings = {gridSetting},
        .handles = {Handle::Points},
        .connect = inGrid,
    };
}

Method tricubicMethod() {
    Method method = bicubicMethod();
    method.name = "tricubic";
    method.title = "Tricubic volume";
    method.formula = "x(u, v, w) = Σ Σ Σ φ_{k}(w) φ_{i}(v) φ_{j}(u) p_{kij}";
    method.summary =
        "Catmull-Rom along u, then v, then w, fills the lattice. Drag a point, and the ball inside bends.";
    method.makes = VolumeRule{makeTricubic};
    method.settings[0].range = GridRange{.layered = true};
    return method;
}

} // namespace batten
