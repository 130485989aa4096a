#pragma once

#include "io/point_file.h"

namespace batten {

/// This reads the Bézier patches of a file in one of three layouts, which are told apart by their first lines:
///
/// - .bpt: a count; then for each patch its two degrees, and its points, one to a line;
/// - .bez: a count; then 48 numbers for each patch, on lines of any length;
/// - Newell's: a count, and 16 indices from 1 for each patch; then a count, and the points.
///
/// The result is empty if the text is none of them. A damaged file throws an error with the line and the cause.
std::optional<PointFile> readPatches(std::string_view text, std::string_view name,
                                     const Progress& progress = ignoreProgress);

} // namespace batten
