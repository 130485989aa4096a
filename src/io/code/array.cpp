#include "io/code/array.h"

#include "io/points/names.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// As [["x", "y"], [0, 1]] does.
bool startsWithNames(const Grid& grid) {
    for (std::size_t column = 0; column < grid.width(0); ++column)
        if (isValue(grid.cell(column).text) || isGap(grid.cell(column).text))
            return false;
    return true;
}

} // namespace

void appendRow(Array& rows, const Array& list) {
    if (rows.grid.rows() == 0 && list.names.size() <= sampledColumns)
        rows.names = list.names;
    if (list.names.empty() || list.names == rows.names) {
        rows.grid.addRowOf(list.grid, 0);
    } else {
        std::vector<Cell> cells(rows.names.size());
        for (std::size_t i = 0; i < list.names.size(); ++i) {
            const auto column =
                std::size_t(std::find(rows.names.begin(), rows.names.end(), list.names[i]) - rows.names.begin());
            if (column == sampledColumns)
                break;
            if (column == rows.names.size()) {
                rows.names.push_back(list.names[i]);
                cells.emplace_back();
            }
            cells[column] = list.grid.at(0, i);
        }
        for (const Cell& cell : cells)
            rows.grid.add(cell);
    }
    rows.grid.endRow();
    rows.literal = rows.literal || list.literal;
    if (rows.fault.empty())
        rows.fault = list.fault;
}

Table tableOf(Array array) {
    constexpr std::size_t widestWrap = 8;
    if (!array.fault.empty())
        refuse("{}", array.fault);
    if (array.grid.cells() == 0)
        refuse("There are no points: it has no list of numbers.");
    Table table{.across = array.across, .knots = std::move(array.knots), .degree = std::move(array.degree)};
    if (!array.doubtfulPoint.empty())
        table.notes.push_back(
            fmt::format("Each named list was read as one point, such as {}.", cited(array.doubtfulPoint)));
    if (array.isList() && !array.names.empty() && std::all_of(array.names.begin(), array.names.end(), isValue)) {
        Grid pairs; // {1900: 76, 1910: 92} has a point for each key
        for (std::size_t i = 0; i < array.names.size(); ++i)
            for (const Cell& cell : {Cell{array.names[i], array.grid.cell(i).source}, array.grid.cell(i)})
                pairs.add(cell);
        array = {.grid = pairs.regrouped(2)};
    } else if (array.isList() && !array.names.empty() && !namesPositions(array.names)) {
        refuse("There are no points: it has keys such as {}, but no list of numbers, and no x and y.",
               cited(array.names[0]));
    } else if (array.isList() && axisOf(array.name) && !namesPoint(array.name)) {
        refuse("There are no points: it has the list {}, but none for the other coordinate.", cited(array.name));
    } else if (array.isList() && array.names.empty() && array.wrap >= 2 && array.wrap <= widestWrap) {
        array.grid = array.grid.regrouped(array.wrap);
        table.notes.emplace_back("It is one flat list, and each of its lines was read as a point.");
    } else if (!array.isList() && array.names.empty() && startsWithNames(array.grid)) {
        Grid rest;
        for (std::size_t column = 0; column < std::min(array.grid.width(0), sampledColumns); ++column)
            array.names.emplace_back(array.grid.at(0, column).text);
        for (std::size_t row = 1; row < array.grid.rows(); ++row, rest.endRow())
            rest.addRowOf(array.grid, row);
        array.grid = std::move(rest);
    }
    return storedTable(std::move(array.grid), std::move(array.names), std::move(table));
}

} // namespace batten::reading
