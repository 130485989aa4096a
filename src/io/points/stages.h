#pragma once

#include "io/points/names.h"
#include "io/points/table.h"

/// These stages lead from text to points, in this order. Each recogniser knows one family of layouts: it gives
/// nothing for text of another family, and refuses text of its own that it cannot read whole. The later stages take
/// any table.
namespace batten::reading {

/// This recognises JSON and JSON Lines.
std::optional<Table> jsonTable(Ledger& ledger);

/// This recognises vectors and matrices as MATLAB, Octave and R print them, with no brackets round them.
std::optional<Table> printedTable(Ledger& ledger);

/// This recognises lists in brackets: in a program, as Python prints them, or among words.
std::optional<Table> codeTable(Ledger& ledger);

/// This recognises points that do not have a line each: pairs along one line, or a count and then the numbers.
std::optional<Table> runOnTable(Ledger& ledger);

/// This recognises lines of cells. It takes whatever the others leave.
Table delimitedTable(Ledger& ledger);

/// This fails if the text is in a format that Batten knows of and does not read.
void refuseForeign(std::string_view text, std::string_view name);

/// This sets the table's `comma`, if the user or the rest of the table shows it.
void settleMarks(Table& table, const TableChoice& choice);

/// This leaves the table with one point a row.
void orient(Table& table, const TableChoice& choice, Ledger& ledger);

/// This gives the columns their roles. There is always an x and a y. After a refusal, `roles` holds those that were
/// chosen, for the preview.
void chooseRoles(Roles& roles, Table& table, const TableChoice& choice, Ledger& ledger);

/// This makes a point of each row, and refuses a table that gives none.
PointSet collectPoints(Table& table, const Roles& roles, const TableChoice& choice, Ledger& ledger);

/// The first row of a table with no names may hold counts. Lednicer's airfoil layout has two there, and then each
/// surface from the nose. That is put in Selig's order, from the tail over the top and back underneath.
void reviewFirstRow(PointFile& file, Table& table, Ledger& ledger);

/// This tells whether x runs from about 1 down to about 0 and back. The words above an airfoil are its title, and
/// name no axes.
bool isSeligAirfoil(const PointSet& points);

} // namespace batten::reading
