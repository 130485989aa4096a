#pragma once

#include "io/points/table.h"

namespace batten::reading {

/// The value of a list in JSON or in code: one row of cells, or a row for each list within it.
struct Array {
    Grid grid;
    /// Of the columns.
    std::vector<std::string> names;
    /// The variable or key that holds it.
    std::string name;
    /// Its columns were written as a list each.
    bool across = false;
    /// Some of its numbers are written out here, and not just named or counted off.
    bool literal = false;
    /// The cells on each line of a flat list, if all its lines agree.
    std::size_t wrap = 0;
    /// Of a B-spline whose control points these are.
    Grid knots, degree;
    /// Why its values cannot be known. That matters only if they turn out to be the points.
    std::string fault;
    /// The name of a list that became one of its rows, and is not named like a point.
    std::string doubtfulPoint;

    bool isList() const { return grid.rows() == 1; }
    bool isColumn() const { return names.empty() && grid.rows() > 1 && grid.cells() == grid.rows(); }
};

/// Adds a list as a row. If it has names, its cells go under the same names as those of earlier rows.
void appendRow(Array& rows, const Array& list);

/// Refuses an array with a fault, or with nothing in it.
Table tableOf(Array array);

} // namespace batten::reading
