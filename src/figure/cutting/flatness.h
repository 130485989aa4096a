#pragma once

#include "figure/cutting/tessellation.h"

namespace batten {

/// Gives the steps each way that keep a cell's triangles within `tolerance` pixels, along either diagonal. Any more
/// steps do too. `patch` is the cell in eye space.
Vec2 stepsNeeded(const Cell& cell, const Patch& patch, const Camera& camera, double tolerance);

} // namespace batten
