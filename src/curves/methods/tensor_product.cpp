#include "curves/methods/tensor_product.h"

#include "curves/support/error.h"

namespace batten {

GridSize filledGrid(const PointSet& points, const Settings& settings, bool layered) {
    const auto grid = std::get<GridSize>(settings.get(gridSetting));
    const int fewest = std::min(grid.rows, grid.columns);
    if (layered && std::min(fewest, grid.layers) < 2)
        fail("A volume needs a lattice of 2 × 2 × 2 or more for its {} points: give --grid LAYERSxROWSxCOLUMNS.",
             points.size());
    if (!layered && (fewest < 2 || grid.layers > 0))
        fail("A surface needs a grid of 2 × 2 or more for its {} points: give --grid ROWSxCOLUMNS.", points.size());
    if (grid.pointCount() != double(points.size()))
        fail("A grid of {}{} × {} needs {:.0f} points, and there are {}.",
             layered ? fmt::format("{} × ", grid.layers) : "", grid.rows, grid.columns, grid.pointCount(),
             points.size());
    return grid;
}

Method netMethod() {
    return {
        .family = surfacesFamily,
        .traits = Linear | ControlPoints,
        .settings = {gridSetting},
        .handles = {Handle::Points},
        .working = {.shown = {{Overlay::Controls, When::Always}}, .names = {'b', 'b'}},
        .pages = {Sheet::Tensor, Sheet::Points},
    };
}

} // namespace batten
