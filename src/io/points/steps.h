#pragma once

#include "io/point_file.h"
#include "io/points/names.h"
#include "io/points/recognisers.h"

/// From any table to points, in this order. Each step adds to the notes what it guessed or left out.
namespace batten::reading {

/// Sets the table's `comma`, if the user or the rest of the table shows it.
void settleMarks(Table& table, Comma chosen);

/// Leaves the table with one point a row.
void orient(Table& table, const TableChoice& choice, Ledger& ledger);

/// There is always an x and a y. After a refusal, `roles` holds those that were chosen, for the preview.
void chooseRoles(Roles& roles, Table& table, const TableChoice& choice, Ledger& ledger);

/// There is always a point.
PointSet collectPoints(Table& table, const Roles& roles, const TableChoice& choice, const Input& input);

/// The first row of a table with no names may hold counts. Lednicer's airfoil layout has two there, and then each
/// surface from the nose. That is put in Selig's order, from the tail over the top and back underneath.
void reviewFirstRow(PointFile& file, Table& table, Ledger& ledger);

/// Whether x runs from about 1 down to about 0 and back. The words above an airfoil are its title, and name no
/// axes.
bool isSeligAirfoil(const PointSet& points);

} // namespace batten::reading
