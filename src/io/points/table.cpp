#include "io/points/table.h"

#include <algorithm>
#include <map>
#include <memory>

namespace batten::reading {

void takeSample(Table& table) {
    table.sample.clear();
    table.forEachRow([&](const Row& row) {
        std::vector<std::string>& cells = table.sample.emplace_back();
        for (const std::string_view cell : row.cells.first(std::min(row.cells.size(), sampledColumns)))
            cells.emplace_back(cell.substr(0, longestCell));
        return table.sample.size() < sampledRows;
    });
}

Table storedTable(Grid rows, std::vector<std::string> names, Table table) {
    table.separator = 0;
    table.names = std::move(names);
    table.forEachRow = [grid = std::make_shared<const Grid>(std::move(rows))](const RowVisitor& visit) {
        std::vector<std::string_view> cells, sources;
        for (std::size_t row = 0; row < grid->rows(); ++row) {
            cells.clear();
            sources.clear();
            for (std::size_t column = 0; column < grid->width(row); ++column) {
                cells.push_back(grid->at(row, column).text);
                sources.push_back(grid->at(row, column).source);
            }
            if (!visit({row + 1, cells, sources}))
                return;
        }
    };
    takeSample(table);
    std::map<std::size_t, std::size_t> widths;
    table.width = 0;
    table.numeric = table.moments = {};
    for (const std::vector<std::string>& row : table.sample)
        if (++widths[row.size()] > widths[table.width] || table.width < 2)
            table.width = row.size();
    for (std::size_t column = 0; column < table.width; ++column) {
        std::map<CellKind, std::size_t> tally;
        for (const std::vector<std::string>& row : table.sample)
            ++tally[kindOf(cellAt(row, column))];
        if (tally[CellKind::Moment] > std::max(tally[CellKind::Number], tally[CellKind::Text]))
            table.moments.push_back(column);
        else if (tally[CellKind::Number] > 0 && tally[CellKind::Number] >= tally[CellKind::Text])
            table.numeric.push_back(column);
    }
    return table;
}

bool numbersRows(const Table& table, std::size_t column, bool consecutive) {
    std::optional<std::size_t> last;
    bool resuming = false;
    for (const std::vector<std::string>& row : table.sample) {
        const std::optional<std::size_t> index = wholeNumber(cellAt(row, column));
        if (!index) {
            // Words, as of a total or a footer, say nothing either way.
            if (numberIn(cellAt(row, column)))
                return false;
            resuming = true;
            continue;
        }
        const bool inStep = last ? *index == *last + 1 || resuming : *index <= 1;
        if ((last && *index <= *last) || (consecutive && !inStep))
            return false;
        last = index;
        resuming = false;
    }
    return last.has_value();
}

bool looksLikeData(const Row& row, const Table& table) {
    bool anyValue = false;
    for (const std::size_t column : table.numeric) {
        const std::string_view cell = row.at(column);
        const bool startsAsNumber = !cell.empty() && isDigit(cell[0]) && !contains(cell, " ");
        if (numberIn(cell) || isGap(cell))
            anyValue = true;
        else if (hasLetter(cell) && !startsAsNumber)
            return false;
    }
    return anyValue ||
           (!table.moments.empty() && kindOf(row.at(table.moments[0])) == CellKind::Moment && row.cells.size() > 1);
}

} // namespace batten::reading
