// The bicubic through a grid of points: uniform Catmull-Rom along the rows, where u is the column
// index, and then across them, where v is the row index. The tricubic does the same once more, across layers.
//
//     x(u, v) = Σ Σ φᵢ(v) φⱼ(u) pᵢⱼ          x(u, v, w) = Σ Σ Σ φₖ(w) φᵢ(v) φⱼ(u) pₖᵢⱼ

#include "curves/methods/tensor_product.h"

namespace batten {
namespace {

Direction through(int count, const Settings& settings) {
    return Direction::catmullRom(std::size_t(count), std::get<bool>(settings.get(parabolicSetting)));
}

Nets makeBicubic(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings);
    return {points.positions, Net{{through(grid.columns, settings), through(grid.rows, settings)}}};
}

Volume makeTricubic(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings, true);
    return {points.positions,
            {through(grid.columns, settings), through(grid.rows, settings), through(grid.layers, settings)}};
}

} // namespace

constinit const Setting parabolicSetting{
    .name = "parabolic",
    .label = "Parabolic ends",
    .help = "End each row on a parabola and not a secant, so that a quadratic keeps its curvature at the border",
    .range = SwitchRange(),
    .initial = false,
    .offered = Offered::UnderShape,
};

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
        .settings = {gridSetting, parabolicSetting},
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
