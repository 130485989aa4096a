#include "curves/methods/tensor_product.h"

#include "curves/support/error.h"

namespace batten {

GridSize filledGrid(const PointSet& points, const Settings& settings, bool layered) {
    const auto grid = std::get<GridSize>(settings.get(gridSetting));
    if (layered && !grid.spans(true))
        fail("A volume needs a lattice of 2 × 2 × 2 or more for its {} points: give --grid LAYERSxROWSxCOLUMNS.",
             points.size());
    if (!layered && !grid.spans(false))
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
        .derivation = {.letter = 'b'},
        .connect = inGrid,
    };
}

} // namespace batten
