#pragma once

#include "scene/study.h"

/// An object's points as a table, for a file or a figure.
namespace batten {

/// The active object's data as the Points page has it: with the t, the tangents and any points that its method has
/// worked out.
PointSet tabulatedPoints(const Scene& scene, const Study& study);

/// A derivative of this order that has been worked out, with 0 for any coordinate that is only rounding.
Vec withoutNoise(Vec value, int order, const Study& study);

struct PointColumn {
    /// What a point file calls the column, and what the data does, if anything.
    std::string role, name;
    /// A number, or a word.
    std::function<std::variant<double, std::string_view>(std::size_t row)> at;

    /// Such as "x: Year". The role comes first, so that it reads back, and no spreadsheet takes it for a formula.
    std::string heading() const { return name.empty() ? role : role + ": " + name; }
};

/// Those that it has. They refer to `points`.
std::vector<PointColumn> columnsOf(const PointSet& points);

} // namespace batten
