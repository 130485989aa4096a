#pragma once

#include "io/point_file.h"
#include "io/points/names.h"
#include "io/points/table.h"

/// From any table to points, in this order. Each step adds to the notes what it guessed or left out.
namespace batten::reading {

/// Leaves the table with one point a row.
void orient(Table& table, const TableChoice& choice);

/// There is always an x and a y.
Roles chooseRoles(Table& table, const TableChoice& choice);

/// There is always a point.
PointSet collectPoints(Table& table, const Roles& roles, const Progress& progress);

/// Lednicer's airfoil layout has a row of two counts, then each surface from the nose. This puts it in Selig's
/// order, from the tail over the top and back underneath, and leaves other points as they are.
void reorderAirfoil(PointSet& points, Notes& notes);

/// Whether x runs from about 1 down to about 0 and back. The words above an airfoil are its title, and name no
/// axes.
bool isSeligAirfoil(const PointSet& points);

} // namespace batten::reading
