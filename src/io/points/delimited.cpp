// Finds the separator, the typical row and the heading of a plain table, from its first few hundred rows.

#include "io/points/cells.h"
#include "io/points/heading.h"
#include "io/points/lines.h"
#include "io/points/names.h"
#include "io/points/recognisers.h"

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
struct Trial {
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

Trial trySeparator(std::string_view text, char separator) {
    constexpr std::size_t mostLines = 20'000, widestHeading = 1024;
    Trial trial{separator};
    std::size_t points = 0;
    bool torn = false;
    Cells cells;
    for (Lines lines(text); points < sampledRows && trial.lines.size() < mostLines && lines.next();) {
        if (!split(lines.text(), separator, cells, widestHeading))
            continue;
        SampledLine line{lines.number(), lines.text(), cells, lines.isComment()};
        for (std::size_t i = 0; i < std::min(cells.size(), sampledColumns) && !line.isComment; ++i) {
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

/// The separator that makes the most lines of numbers. A tie goes to the one less likely to occur by chance.
Trial bestTrial(std::string_view text) {
    Trial best;
    for (const char separator : {'\t', ';', '|', ',', anyBlanks})
        if (Trial trial = trySeparator(text, separator); trial.score > best.score)
            best = std::move(trial);
    return best;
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

/// A whole number with nothing else on its line.
std::optional<std::size_t> countOn(const SampledLine& line) {
    const bool alone =
        std::all_of(line.cells.begin() + 1, line.cells.end(), [](auto cell) { return cell.empty(); });
    return alone && !line.isComment ? wholeNumber(line.cells[0]) : std::nullopt;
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
    const std::optional<std::size_t> count = first < typical ? countOn(lines[first]) : std::nullopt;
    if (!count || (lines[first].cells.size() > 1 && !(first == 0 && *count == lines.size() - 1)))
        return first;
    table.count = lines[first].cells[0];
    return first + 1;
}

void startAt(Table& table, std::string_view text, char separator, std::size_t firstLine) {
    table.forEachRow = [=](const RowVisitor& visit) {
        Cells cells;
        for (Lines lines(text); lines.next();)
            if (lines.number() >= firstLine && !lines.isComment() && split(lines.text(), separator, cells) &&
                !visit({lines.number(), cells, cells, lines.fraction()}))
                return;
    };
    takeSample(table);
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

Table delimitedTable(std::string_view text, Ledger& ledger) {
    const Trial trial = bestTrial(text);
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
    startAt(table, text, trial.separator, lines[first].number);

    std::vector<Heading> headings;
    for (std::size_t i = first; i-- > 0 && headings.size() < 3;)
        headings.push_back({lines[i].cells, lines[i].text,
                            lines[i].text.starts_with(' ') && !lines[first].text.starts_with("  ")});
    if (table.names.empty())
        ledger.mark(nameColumns(table, headings, lines[first].text.starts_with('"')));
    return table;
}

} // namespace batten::reading
