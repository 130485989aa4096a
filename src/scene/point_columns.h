#pragma once

#include "scene/study.h"

/// These functions give an object's points as a table, for a file or a figure.
namespace batten {

/// Gives the active object's data as the Points page has it: with the t, the tangents and any points that its
/// method has worked out.
PointSet tabulatedPoints(const Scene& scene, const Study& study);

/// Gives a derivative of this order that has been worked out, with 0 for any coordinate that is only rounding.
Vec withoutNoise(Vec value, int order, const Study& study);

/// A PointColumn is one column of such a table.
struct PointColumn {
    /// These are what a point file calls the column, and what the data does, if anything.
    std::string role, name;
    /// Gives the number or the word in a row.
    std::function<std::variant<double, std::string_view>(std::size_t row)> at;

    /// Gives a heading such as "x: Year". The role comes first, so that it reads back, and no spreadsheet takes it
    /// for a formula.
    std::string heading() const { return name.empty() ? role : role + ": " + name; }
};

/// Lists the columns that the points have. They refer to `points`, which must outlive them.
std::vector<PointColumn> columnsOf(const PointSet& points);

} // namespace batten
