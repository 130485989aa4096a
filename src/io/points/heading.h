#pragma once

#include "io/points/lines.h"
#include "io/points/table.h"

namespace batten::reading {

/// A line just above the data, which might name its columns.
struct Heading {
    Cells cells;
    std::string_view text;
    /// It starts further in than the rows do.
    bool indented;
};

/// Names the table's columns from the first heading that has x and y, or else the first that fits. R and pandas
/// give the column of row numbers no name; `quotedRows` helps to tell that from a name that is just missing.
/// Returns the text of the heading that it took.
std::string_view nameColumns(Table& table, std::span<const Heading> nearestFirst, bool quotedRows);

} // namespace batten::reading
