#pragma once

#include "curves/point_set.h"
#include "io/files.h"

namespace batten {

struct PointFile {
    PointSet points;
    /// Rows that were skipped, and choices that had to be guessed.
    std::vector<std::string> notes;

    /// Whether other columns might as well have been meant.
    bool ambiguous = false;
    /// For offering that choice: the columns' names, the first rows, and the columns taken for x, y and z.
    std::vector<std::string> names;
    std::vector<std::vector<std::string>> preview;
    std::vector<std::size_t> chosen;
};

/// Reads decoded text as docs/files.md describes. `columns` holds names, or numbers from 1, for x, y and perhaps
/// z. Messages call the file `name`.
PointFile readPoints(std::string_view text, std::string_view name, const std::vector<std::string>& columns = {},
                     const Progress& progress = ignoreProgress);

} // namespace batten
