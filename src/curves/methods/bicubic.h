#pragma once

#include "curves/geometry/surface.h"

namespace batten {

/// The points go row by row. Throws, with both counts, if they do not fill the grid.
Surface bicubic(const SharedArray<Vec>& points, int rows, int columns);

} // namespace batten
