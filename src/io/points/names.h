#pragma once

#include "io/point_file.h"

#include <span>

/// What the name of a column, a row or a variable says about its numbers.
namespace batten::reading {

/// Where each quantity's roles start, in `roleNames`.
constexpr std::size_t positionRole = 0, tangentRole = 3, accelerationRole = 6, parameterRole = 9, weightRole = 10,
                      slopeRole = 11;

/// "Y (mm)", "y_m" and "y/c" all give "y". "y_err" is another quantity, and stays as it is.
std::string withoutUnit(std::string_view name);

/// The axis that a name such as "y", "ys", "y1", "pos_y" or "f(x)" stands for.
std::optional<std::size_t> axisOf(std::string_view name);

/// The role that a name such as "vx", "Weight" or "dy/dx" is the own name of.
std::optional<std::size_t> roleCalled(std::string_view name);

/// The first column with a role's own name has that role. Failing that, the first that stands for the axis.
Roles rolesIn(std::span<const std::string> names);

inline bool namesPositions(std::span<const std::string> names) {
    const Roles roles = rolesIn(names);
    return roles[0] && roles[1];
}

/// Such as "i", "id" or "No.".
bool namesIndex(std::string_view name);

/// Such as "A" or "p1": how people name one point, and not a series.
bool namesPoint(std::string_view name);

/// Whether a label such as "Total", "Summe:" or "Moyenne générale" announces a sum or a mean.
bool namesTotal(std::string_view label);

/// Such as "Max" or "Std dev", which follow a total or a mean.
bool namesStatistic(std::string_view label);

} // namespace batten::reading
