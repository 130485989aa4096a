#include "io/points/lines.h"
#include "io/points/stages.h"

#include <algorithm>

namespace batten::reading {
namespace {

bool allNumbers(const Cells& cells) {
    return std::all_of(cells.begin(), cells.end(),
                       [](std::string_view cell) { return numberIn(cell).has_value(); });
}

/// "0,1 1,3 2,2" or "0 1; 1 3; 2 2": one mark between the points, and another within them.
std::optional<Grid> groupsOn(std::string_view line) {
    Cells groups, cells;
    for (const auto& [between, within] :
         {std::pair(';', anyBlanks), {';', ','}, {anyBlanks, ','}, {',', anyBlanks}}) {
        split(line, between, groups);
        if (groups.back().empty())
            groups.pop_back();
        Grid grid;
        for (const std::string_view group : groups) {
            split(group, within, cells, 4);
            if (cells.size() < 2 || cells.size() > 3 || !allNumbers(cells) ||
                (grid.rows() > 0 && cells.size() != grid.width(0)))
                break;
            for (const std::string_view cell : cells)
                grid.add(cell);
            grid.endRow();
        }
        // "0,5 1,5" is one point, with decimal commas.
        if (grid.rows() == groups.size() && grid.rows() >= (!groups.empty() && allNumbers(groups) ? 3 : 2))
            return grid;
    }
    return std::nullopt;
}

/// Returns false if the line holds anything but numbers.
bool addNumbers(std::string_view line, Cells& cells, Grid& numbers) {
    for (const char separator : {';', ',', anyBlanks}) {
        split(line, separator, cells);
        if (allNumbers(cells) && (cells.size() > 1 || separator == anyBlanks)) {
            for (const std::string_view cell : cells)
                numbers.add(cell);
            return true;
        }
    }
    return false;
}

/// A count and the points, and then a count and that many numbers: a B-spline's knots.
std::optional<Table> splineIn(const Grid& numbers, std::size_t count) {
    for (const std::size_t width : {2U, 3U}) {
        const std::size_t end = width * count, knots = wholeNumber(numbers.cell(end).text).value_or(0);
        if (knots < 2 || end + 1 + knots != numbers.cells())
            continue;
        Grid points, list;
        for (std::size_t i = 0; i < numbers.cells(); ++i)
            if (i != end)
                (i < end ? points : list).add(numbers.cell(i));
        Table table = storedTable(points.regrouped(width), {"x", "y", "z"});
        table.names.resize(width);
        table.knots = std::move(list);
        return table;
    }
    return std::nullopt;
}

/// A count, and then just enough numbers for so many points, wherever the lines break.
std::optional<Table> countedFrom(Lines lines, Ledger& ledger) {
    const std::string_view first = trimmed(lines.text());
    const std::size_t end = std::min(first.find_first_of(" \t,;"), first.size());
    const std::size_t count = wholeNumber(first.substr(0, end)).value_or(0);
    const bool countAlone = end == first.size();
    Grid numbers;
    Cells cells;
    if (count < 2 || count > limits::points || (!countAlone && !addNumbers(first.substr(end + 1), cells, numbers)))
        return std::nullopt;
    std::size_t rows = 0, widest = 0;
    while (lines.next()) {
        if (lines.isComment() || (countAlone && !hasDigit(lines.text())))
            continue;
        if (!countAlone || numbers.cells() > 5 * count + 64 || !addNumbers(lines.text(), cells, numbers))
            return std::nullopt;
        ++rows;
        widest = std::max(widest, cells.size());
    }
    // With a line for each point, or for each axis, it is an ordinary table, whether or not the count is right.
    if (rows > 1 && numbers.cells() == rows * widest && (widest == 2 || widest == 3 || widest == count))
        return std::nullopt;
    std::optional<Table> table = numbers.cells() == 2 * count || numbers.cells() == 3 * count
                                     ? storedTable(numbers.regrouped(numbers.cells() / count), {})
                                     : splineIn(numbers, count);
    if (table) {
        table->count = first.substr(0, end);
        ledger.mark(numbers.cell(table->width * count).source);
    }
    return table;
}

} // namespace

std::optional<Table> runOnTable(Ledger& ledger) {
    Lines lines(ledger.text);
    std::string_view heading;
    bool hasNumbers = false;
    while (!hasNumbers && lines.next() && lines.number() < sampledRows) {
        const std::string_view line = trimmed(lines.text()).substr(0, longestCell);
        hasNumbers = !lines.isComment() && numberIn(line.substr(0, line.find_first_of(" \t,;")));
        heading = hasNumbers ? heading : lines.text();
    }
    // Under a heading with many cells, a line is a row, and words with many digits may be rows too.
    Cells cells;
    const auto hasManyCells = [&](char separator) {
        split(heading, separator, cells, 4);
        return cells.size() > 2 && (separator != anyBlanks || axisOf(cells[0]) || axisOf(cells[1]));
    };
    if (!hasNumbers || hasManyCells(';') || hasManyCells('\t') || hasManyCells(',') || hasManyCells(anyBlanks))
        return std::nullopt;

    Lines last = lines;
    const std::optional<std::size_t> count = wholeNumber(trimmed(lines.text()));
    const bool found = !count || last.next();
    Lines after = last;
    bool alone = found;
    while (alone && after.next())
        alone = after.isComment() || !hasDigit(after.text());
    std::optional<Grid> grid = alone ? groupsOn(last.text()) : std::nullopt;
    if (!grid)
        return alone || count ? countedFrom(lines, ledger) : std::nullopt;
    Table table = storedTable(std::move(*grid), {});
    table.count = count ? trimmed(lines.text()) : "";
    return table;
}

} // namespace batten::reading
