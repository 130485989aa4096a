#pragma once

#include "curves/point_set.h"
#include "io/files.h"

namespace batten {

/// What the user has said about how to read a table.
struct TableChoice {
    /// Names, or numbers from 1, for x, y and perhaps z.
    std::vector<std::string> columns;
    /// One point a column.
    bool across = false;

    bool operator==(const TableChoice&) const = default;
};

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

/// Reads decoded text as docs/point-files.md describes. Messages call the file `name`.
PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice = {},
                     const Progress& progress = ignoreProgress);

} // namespace batten
