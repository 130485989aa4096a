// Finds the separator, the typical row and the heading of a plain table, from its first few hundred rows.

#include "io/points/lines.h"
#include "io/points/stages.h"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

namespace batten::reading {
namespace {

struct SampledLine {
    std::size_t number;
    std::string_view text;
    Cells cells;
    bool isComment;
    /// Bit i is set if cell i is a number; or a date or a time.
    std::uint64_t numeric = 0, moments = 0;

    int numbers() const { return std::popcount(numeric); }
    bool couldBePoint() const { return numbers() >= (moments != 0 ? 1 : 2); }
};

/// The start of the text, split one way.
struct SeparatorTrial {
    char separator = ',';
    std::vector<SampledLine> lines;
    std::size_t score = 0;
};

/// Splitting "1,5 2,5" at commas leaves "5 2", which shows that spaces were meant.
bool isTorn(std::string_view cell, char separator) {
    const std::size_t space = cell.rfind(' ');
    return space != std::string_view::npos &&
           (kindOf(cell) == CellKind::Text || (separator == ',' && wholeNumber(cell.substr(space + 1)))) &&
           kindOf(cell.substr(0, cell.find(' '))) != CellKind::Text && numberIn(cell.substr(space + 1));
}

SeparatorTrial trySeparator(std::string_view text, char separator) {
    constexpr std::size_t mostLines = 20'000, widestHeading = 1024;
    SeparatorTrial trial{separator};
    std::size_t points = 0;
    bool torn = false;
    Cells cells;
    for (Lines lines(text); points < sampledRows && trial.lines.size() < mostLines && lines.next();) {
        if (!split(lines.text(), separator, cells, widestHeading))
            continue;
        SampledLine line{lines.number(), lines.text(), cells, lines.isComment()};
        const bool matters = !line.isComment && (cells.size() > 1 || trial.lines.size() < sampledRows);
        for (std::size_t i = 0; i < std::min(cells.size(), sampledColumns) && matters; ++i) {
            // In the first column, (1) numbers the row.
            const bool debit = separator != anyBlanks && i > 0 && !debitIn(cells[i]).empty();
            const CellKind kind = debit ? CellKind::Number : kindOf(cells[i]);
            line.numeric |= std::uint64_t(kind == CellKind::Number) << i;
            line.moments |= std::uint64_t(kind == CellKind::Moment) << i;
        }
        if (line.couldBePoint()) {
            ++points;
            torn = std::any_of(cells.begin(), cells.end(), [&](auto cell) { return isTorn(cell, separator); });
        }
        trial.lines.push_back(std::move(line));
    }
    trial.score = 2 * points - (torn ? 1 : 0);
    return trial;
}

[[noreturn]] void refuseForNoPoints(std::string_view text) {
    if (!hasDigit(text))
        refuse("There are no points: {}. Batten reads text with two or more numbers on a line, such as 1.5, 2.",
               text.find_first_not_of(" \t\r\n") == std::string_view::npos ? "it is empty" : "it has no numbers");
    std::string cause;
    for (const char separator : {'\t', ';', ',', anyBlanks}) {
        for (const SampledLine& line : trySeparator(text, separator).lines) {
            const auto nearly = std::find_if(line.cells.begin(), line.cells.end(), [](std::string_view cell) {
                return hasDigit(cell.substr(0, 4)) && kindOf(cell) == CellKind::Text;
            });
            if (!line.isComment && line.cells.size() > 1 && nearly != line.cells.end())
                refuse(
                    "There are no points. Line {} has {}, which is not a number. Write numbers plainly, with any "
                    "unit in the heading.",
                    line.number, cited(*nearly));
            if (line.numbers() == 1 || line.moments != 0)
                cause = " No line has more than one number.";
        }
    }
    refuse("There are no points.{} Batten reads text with two or more numbers on a line, such as 1.5, 2.", cause);
}

/// The first line of the commonest shape.
std::size_t firstTypical(const std::vector<SampledLine>& lines) {
    struct Tally {
        std::size_t count, first;
    };
    std::map<std::tuple<std::uint64_t, std::uint64_t, std::size_t>, Tally> shapes;
    for (std::size_t i = 0; i < lines.size(); ++i)
        if (const SampledLine& line = lines[i]; line.couldBePoint())
            ++shapes.try_emplace({line.numeric, line.moments, line.cells.size()}, Tally{0, i}).first->second.count;
    const auto rank = [&](const auto& shape) {
        return std::pair(shape.second.count, lines[shape.second.first].numbers());
    };
    return std::max_element(shapes.begin(), shapes.end(),
                            [&](const auto& a, const auto& b) { return rank(a) < rank(b); })
        ->second.first;
}

/// Whether a line with unreadable values is still a row of the data, and not a title.
bool resemblesData(const SampledLine& line, const SampledLine& typical, const Table& table) {
    if (table.spaced() && line.cells.size() > table.width)
        return false;
    const bool sharesValue = (line.numeric & typical.numeric) != 0 || (line.moments & typical.moments) != 0;
    return (!table.spaced() && line.cells.size() == table.width && sharesValue) ||
           looksLikeData({line.number, line.cells}, table);
}

/// The first line of data: the first typical one, or a damaged or unusual one that runs up to it.
std::size_t firstOfData(const std::vector<SampledLine>& lines, std::size_t typical, Table& table) {
    // Rows that run across are data however they differ, as when one has dates or is short.
    const auto runsAcross = [](const SampledLine& line) {
        return (line.numbers() >= 2 && axisOf(line.cells[0])) || std::popcount(line.moments) > 2 ||
               (std::popcount(line.moments) == 2 && axisOf(line.cells[0]));
    };
    std::size_t first = typical;
    for (std::size_t i = first; i-- > 0;) {
        if (lines[i].isComment)
            continue;
        // MSES gives the frame of its grid as four numbers above an airfoil.
        if ((table.width == 2 && lines[i].numeric == 0b1111 && table.spaced()) ||
            !(resemblesData(lines[i], lines[typical], table) || runsAcross(lines[i])))
            break;
        first = i;
    }
    // With a separator after it, a lone number may be a row that lacks its y, so it has to be right to be a count.
    const Cells& cells = lines[first].cells;
    const std::optional<std::size_t> count = wholeNumber(cells[0]);
    if (first == typical || !count || std::count(cells.begin(), cells.end(), "") + 1 != std::ssize(cells) ||
        (cells.size() > 1 && !(first == 0 && *count == lines.size() - 1)))
        return first;
    table.count = cells[0];
    return first + 1;
}

/// Spaces also part a name from its unit, as in "X [m]", and the names from a word before them, as in "Data:".
std::vector<std::string> namesIn(const SampledLine& heading, const Table& table) {
    if (!table.spaced() || heading.cells.size() <= table.width)
        return {heading.cells.begin(), heading.cells.end()};
    std::vector<std::string> names;
    for (const std::string_view cell : heading.cells) {
        const bool isUnit = cell.starts_with('(') || cell.starts_with('[');
        if ((isUnit || cell.starts_with("′")) && !names.empty())
            names.back() += fmt::format("{}{}", names.back() == "f" ? "" : " ", cell);
        else if (!isUnit && !cell.ends_with(':'))
            names.emplace_back(cell);
    }
    return names;
}

/// A rule under the names, or a line of their types or units.
bool isUnderline(const SampledLine& heading) {
    return std::all_of(heading.cells.begin(), heading.cells.end(), [](std::string_view cell) {
        return !(hasLetter(cell) || hasDigit(cell)) || cell.starts_with('<') || cell.starts_with('[') ||
               cell.starts_with('(');
    });
}

/// Names the columns from the nearest line above row `first` that has x and y, or else the nearest that fits, and
/// returns its text. R and pandas give the column of row numbers no name.
std::string_view nameColumns(Table& table, const std::vector<SampledLine>& lines, std::size_t first) {
    const bool commas = table.separator == ',';
    std::string_view taken;
    const std::size_t lastValue = std::max(table.numeric.back(), table.moments.empty() ? 0 : table.moments.back());
    for (std::size_t above = 1; above <= std::min<std::size_t>(first, 3); ++above) {
        const SampledLine& heading = lines[first - above];
        std::vector<std::string> names = namesIn(heading, table);
        const bool oneShort = names.size() + 1 == table.width;
        // The name that is missing may instead be that of a last column of remarks.
        const bool labelled =
            table.numeric.front() > 0 && (lastValue + 1 == table.width || (!names.empty() && axisOf(names[0])));
        const bool plainlyNumbered =
            (lines[first].text.starts_with('"') ||
             (!commas && heading.text.starts_with(' ') && !lines[first].text.starts_with("  "))) &&
            numbersRows(table, 0, false);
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

        // "NACA 2412" is a title, though it has as many words as the table has columns.
        const bool isTitle = table.spaced() && std::any_of(names.begin(), names.end(), [](const std::string& word) {
                                 return kindOf(word) == CellKind::Number || word.ends_with(':') || word == "=";
                             });
        // Year,People is the heading of 1990,12,400 too, where it shows that a comma marks thousands.
        const bool torn = commas && oneShort && names.size() > 1 && table.sample[0].back().size() == 3 &&
                          wholeNumber(table.sample[0].back());
        if (table.names.empty() && (names.size() > lastValue || torn) && !isTitle) {
            table.names = std::move(names);
            taken = heading.text;
        }
    }
    return taken;
}

/// pandas calls columns 0, 1 and so on if they have no names, and numbers the rows from 0 beside them.
bool numbersColumns(const SampledLine& line, const SampledLine& next) {
    const std::size_t blanks = line.cells[0].empty() ? 1 : 0;
    for (std::size_t i = blanks; i < line.cells.size(); ++i)
        if (wholeNumber(line.cells[i]) != i - blanks)
            return false;
    return next.cells.size() > 2 && line.cells.size() - blanks + 1 == next.cells.size() && next.cells[0] == "0";
}

} // namespace

Table delimitedTable(Ledger& ledger) {
    const std::string_view text = ledger.text;
    // The separator is the one that makes the most lines of numbers. A tie goes to the less likely by chance.
    SeparatorTrial trial;
    for (const char separator : {'\t', ';', '|', ',', anyBlanks})
        if (SeparatorTrial other = trial.score < 2 * sampledRows ? trySeparator(text, separator) : SeparatorTrial();
            other.score > trial.score)
            trial = std::move(other);
    if (trial.score == 0)
        refuseForNoPoints(text);
    const std::vector<SampledLine>& lines = trial.lines;
    const std::size_t typical = firstTypical(lines);

    Table table{.width = lines[typical].cells.size(),
                .separator = trial.separator,
                .hasDebits = trial.separator != anyBlanks};
    for (std::size_t column = 0; column < sampledColumns; ++column) {
        if ((lines[typical].numeric >> column & 1) != 0)
            table.numeric.push_back(column);
        if ((lines[typical].moments >> column & 1) != 0)
            table.moments.push_back(column);
    }
    std::size_t first = firstOfData(lines, typical, table);
    if (first < typical && numbersColumns(lines[first], lines[first + 1])) {
        table.names.resize(table.width);
        ledger.mark(lines[first++].text);
    }
    table.forEachRow = [text, separator = trial.separator, start = lines[first].number](const RowVisitor& visit) {
        Cells cells;
        for (Lines each(text); each.next();)
            if (each.number() >= start && !each.isComment() && split(each.text(), separator, cells) &&
                !visit({each.number(), cells, cells}))
                return;
    };
    takeSample(table);
    if (table.names.empty())
        ledger.mark(nameColumns(table, lines, first));
    return table;
}

} // namespace batten::reading
