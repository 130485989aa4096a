#pragma once

#include "io/points/cells.h"
#include "io/points/grid.h"
#include "io/points/ledger.h"
#include "io/points/refusal.h"

#include <functional>
#include <span>

/// This namespace holds the parts of the point reader. Recognisers turn text into a Table, and steps turn any Table
/// into points.
namespace batten::reading {

/// This returns the cell in this column of a row, or an empty one past the row's end.
template <class Cells>
std::string_view cellAt(const Cells& row, std::size_t column) {
    return column < row.size() ? std::string_view(row[column]) : "";
}

struct Row {
    /// This counts from 1, and is a line of the text, or a place in a list.
    std::size_t number;
    /// These are the cells, and the passages that they came from.
    std::span<const std::string_view> cells, sources;

    /// A cell is empty past the end of the row.
    std::string_view at(std::size_t column) const { return cellAt(cells, column); }
};

/// A visitor returns whether to go on.
using RowVisitor = std::function<bool(const Row&)>;

/// This much of a table is looked at to learn what its columns hold.
constexpr std::size_t sampledRows = 600, sampledColumns = 64;

struct Table {
    /// This visits the rows below the heading, as often as it is called. Plain text is split afresh, and never
    /// stored.
    std::function<void(const RowVisitor&)> forEachRow;
    /// These name the columns. There are none if there is no heading.
    std::vector<std::string> names;

    /// The sample is the first cells of the first rows.
    std::vector<std::vector<std::string>> sample;
    /// These are the number of cells in a typical row, the columns with numbers, and those with dates or times of
    /// day.
    std::size_t width = 0;
    std::vector<std::size_t> numeric, moments;

    Comma comma = Comma::Unsettled;
    /// This parts the cells, and is 0 in a list. Where spaces do, an empty cell leaves no trace.
    char separator = 0;
    /// This tells whether (45) is −45, as it is in a spreadsheet.
    bool hasDebits = false;
    /// If this is set, the rows are columns in the text.
    bool across = false;
    /// The first of these columns says whether each point is an outline's anchor or handle. The second numbers
    /// them.
    std::optional<std::size_t> kinds, index;
    /// This says what becomes of the cells of each column that has no role.
    std::vector<Ledger::Fate> unused;
    /// This passage says how many points there are.
    std::string_view count;
    /// These are a B-spline's, and each is one row.
    Grid knots, degree;

    Notes notes;
    /// This tells whether it might as well have been read another way.
    bool ambiguous = false;

    bool rowsAreLines() const { return separator != 0; }
    bool spaced() const { return separator == ' '; }
    std::string_view nameOf(std::size_t column) const { return cellAt(names, column); }
};

/// This fills the table's `sample`.
void takeSample(Table& table);

/// This makes a table of these rows, with its columns described. The rest is taken from `table`.
Table storedTable(Grid rows, std::vector<std::string> names, Table table = {});

/// This tells whether a column could number the rows: whole numbers that rise, by one if `consecutive`, from 0 or
/// 1.
bool numbersRows(const Table& table, std::size_t column, bool consecutive);

/// This tells whether a row with unreadable values is still a row of the data, and not prose.
bool looksLikeData(const Row& row, const Table& table);

} // namespace batten::reading
