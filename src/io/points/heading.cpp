#include "io/points/heading.h"

#include "io/points/cells.h"
#include "io/points/names.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// Spaces also part a name from its unit, as in "X [m]", and the names from a word before them, as in "Data:".
std::vector<std::string> namesIn(const Heading& heading, const Table& table) {
    if (!table.spaced() || heading.cells.size() <= table.width)
        return {heading.cells.begin(), heading.cells.end()};
    std::vector<std::string> names;
    for (const std::string_view cell : heading.cells) {
        const bool isUnit = cell.starts_with('(') || cell.starts_with('[');
        if (isUnit && !names.empty())
            names.back() += fmt::format(" {}", cell);
        else if (!isUnit && !cell.ends_with(':'))
            names.emplace_back(cell);
    }
    return names;
}

/// A rule under the names, or a line of their types or units.
bool isUnderline(const Heading& heading) {
    return std::all_of(heading.cells.begin(), heading.cells.end(), [](std::string_view cell) {
        return !(hasLetter(cell) || hasDigit(cell)) || cell.starts_with('<') || cell.starts_with('[') ||
               cell.starts_with('(');
    });
}

/// "NACA 2412" is a title, though it has as many words as the table has columns.
bool belongsInTitle(const std::string& word) {
    return kindOf(word) == CellKind::Number || word.ends_with(':') || word == "=";
}

} // namespace

std::string_view nameColumns(Table& table, std::span<const Heading> nearestFirst, bool quotedRows) {
    const bool commas = table.separator == ',';
    std::string_view taken;
    const std::size_t lastValue = std::max(table.numeric.back(), table.moments.empty() ? 0 : table.moments.back());
    for (const Heading& heading : nearestFirst) {
        std::vector<std::string> names = namesIn(heading, table);
        const bool oneShort = names.size() + 1 == table.width;
        // The name that is missing may instead be that of a last column of remarks.
        const bool labelled =
            table.numeric.front() > 0 && (lastValue + 1 == table.width || (!names.empty() && axisOf(names[0])));
        const bool plainlyNumbered = (quotedRows || (heading.indented && !commas)) && numbersRows(table, 0, false);
        // A row with a decimal comma in it is one cell too long as well.
        const bool perhapsNumbered = !commas && namesPositions(names) && numbersRows(table, 0, true);
        const bool shifted = oneShort && (labelled || (names.size() > 1 && (plainlyNumbered || perhapsNumbered)));
        if (shifted)
            names.insert(names.begin(), "");
        if (isUnderline(heading) || (table.spaced() && names.size() != table.width))
            continue;
        if (namesPositions(names)) {
            if (shifted && !labelled && !plainlyNumbered)
                table.notes.emplace_back("Its first column has no name, and was taken to number the rows.");
            table.names = std::move(names);
            return heading.text;
        }

        const bool isTitle = table.spaced() && std::any_of(names.begin(), names.end(), belongsInTitle);
        if (table.names.empty() && names.size() > lastValue && !isTitle) {
            table.names = std::move(names);
            taken = heading.text;
        }
    }
    return taken;
}

} // namespace batten::reading
