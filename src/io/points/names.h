#pragma once

#include "io/point_file.h"

#include <span>

/// These functions tell what the name of a column, a row or a variable says about its numbers.
namespace batten::reading {

/// These are the places where each quantity's roles start, in `roleNames`.
constexpr std::size_t positionRole = 0, tangentRole = 3, accelerationRole = 6, parameterRole = 9, weightRole = 10,
                      slopeRole = 11;

/// This takes the unit off a name: "Y (mm)", "y_m" and "y/c" all give "y". "y_err" is another quantity, and stays
/// as it is.
std::string withoutUnit(std::string_view name);

/// This returns the axis that a name such as "y", "ys", "y1", "pos_y" or "f(x)" stands for.
std::optional<std::size_t> axisOf(std::string_view name);

/// This returns the role whose own name this is, such as "vx", "Weight" or "dy/dx".
std::optional<std::size_t> roleCalled(std::string_view name);

/// The first column with a role's own name has that role. Failing that, the first that stands for the axis has it.
Roles rolesIn(std::span<const std::string> names);

inline bool namesPositions(std::span<const std::string> names) {
    const Roles roles = rolesIn(names);
    return roles[0] && roles[1];
}

/// An index has a name such as "i", "id" or "No.".
bool namesIndex(std::string_view name);

/// People give one point, and not a series, a name such as "A" or "p1".
bool namesPoint(std::string_view name);

/// This tells whether a label such as "Total", "Summe:" or "Moyenne générale" announces a sum or a mean.
bool namesTotal(std::string_view label);

/// A statistic has a label such as "Max" or "Std dev", and follows a total or a mean.
bool namesStatistic(std::string_view label);

} // namespace batten::reading
