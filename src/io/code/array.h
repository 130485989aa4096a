#pragma once

#include "io/points/table.h"

namespace batten::reading {

/// An Array is the value of a list in JSON or in code: one row of cells, or a row for each list within it.
struct Array {
    Grid grid;
    /// These name the columns.
    std::vector<std::string> names;
    /// This is the variable or key that holds the list.
    std::string name;
    /// If this is set, its columns were written as a list each.
    bool across = false;
    /// If this is set, some of its numbers are written out here, and not just named or counted off.
    bool literal = false;
    /// This counts the cells on each line of a flat list, if all its lines agree.
    std::size_t wrap = 0;
    /// These belong to a B-spline whose control points these are.
    Grid knots, degree;
    /// A fault says why its values cannot be known. That matters only if they turn out to be the points.
    std::string fault;
    /// This names a list that became one of its rows, and is not named like a point.
    std::string doubtfulPoint;

    bool isList() const { return grid.rows() == 1; }
    bool isColumn() const { return names.empty() && grid.rows() > 1 && grid.cells() == grid.rows(); }
};

/// This adds a list as a row. If it has names, its cells go under the same names as those of earlier rows.
void appendRow(Array& rows, const Array& list);

/// This makes a table of an array. It refuses one with a fault, or with nothing in it.
Table tableOf(Array array);

} // namespace batten::reading
