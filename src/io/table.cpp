#include "io/table.h"

#include <fmt/format.h>

#include <bit>
#include <map>
#include <utility>

namespace batten {
namespace {

using Cells = std::vector<std::string_view>;
constexpr std::size_t none = std::string_view::npos, mostCells = 1024, sampledRows = 600;

void split(std::string_view line, Separator separator, Cells& cells) {
    const bool bySpaces = separator == Separator::Spaces;
    const char mark = separator == Separator::Tab         ? '\t'
                      : separator == Separator::Semicolon ? ';'
                      : separator == Separator::Bar       ? '|'
                                                          : ',';
    cells.clear();
    for (bool more = true; more && cells.size() < mostCells;) {
        if (bySpaces)
            line = trimmed(line);
        const std::size_t start = std::min(line.find_first_not_of(' '), line.size());
        const bool quoted = start < line.size() && (line[start] == '"' || line[start] == '\'');
        // A separator within quotes is text. A doubled quote does not close them.
        std::size_t close = quoted ? line.find(line[start], start + 1) : none;
        while (close != none && close + 1 < line.size() && line[close + 1] == line[start])
            close = line.find(line[start], close + 2);
        const std::size_t from = close == none ? 0 : close;
        const std::size_t end = bySpaces ? std::min(line.find_first_of(" \t", from), line.size())
                                         : std::min(line.find(mark, from), line.size());
        std::string_view cell = trimmed(line.substr(0, end));
        if (bySpaces)
            cell = cell.substr(0, close == none ? cell.find("\u00A0") : none);
        more = (bySpaces ? cell.size() : end) < line.size();
        line.remove_prefix(std::min(bySpaces ? cell.size() : end + 1, line.size()));
        if (close != none && cell.size() > 1 && cell.back() == cell.front())
            cell = trimmed(cell.substr(1, cell.size() - 2));
        cells.push_back(cell);
    }
}

/// Takes the mark off a comment line, or the comment off the end of a row. Returns whether it was a comment line.
bool stripComment(std::string_view& line) {
    const std::string_view start = trimmed(line);
    const bool spreadsheetError =
        start.size() > 2 && start[0] == '#' && (start.starts_with("#N/A") || start.substr(0, 8).find('!') != none);
    if (!start.empty() && !spreadsheetError &&
        (start[0] == '#' || start[0] == '%' || start[0] == '!' || start.starts_with("//"))) {
        line = start.substr(std::min(start.find_first_not_of("#%!/ "), start.size()));
        return true;
    }
    if (line.find('"') == none)
        line = line.substr(0, std::min({line.find(" # "), line.find("\t# "), line.find(" //")}));
    return false;
}

/// Bit i is set if cell i is a number.
std::uint64_t numericCells(std::span<const std::string_view> cells) {
    std::uint64_t mask = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(cells.size(), 64); ++i)
        mask |= std::uint64_t(parseNumber(cells[i]).has_value()) << i;
    return mask;
}

struct SampledRow {
    std::size_t line;
    Cells cells;
    bool isComment;
    std::uint64_t numeric;
};

/// The start of the text, as far as some hundreds of rows of numbers. Returns how many lines have such rows.
std::size_t sampleRows(std::string_view text, Separator separator, std::vector<SampledRow>& rows) {
    constexpr std::size_t mostLines = 20'000;
    std::size_t lines = 0, lastLine = 0;
    forEachRow(text, separator, [&](const Row& row) {
        rows.push_back({row.line,
                        {row.cells.begin(), row.cells.end()},
                        row.isComment,
                        row.isComment ? 0 : numericCells(row.cells)});
        if (std::popcount(rows.back().numeric) >= 2 && std::exchange(lastLine, row.line) != row.line)
            ++lines;
        return lines < sampledRows && rows.size() < mostLines;
    });
    return lines;
}

/// 1,234 is a thousand only where every comma could mark thousands and other cells have decimal points.
void chooseComma(const std::vector<SampledRow>& rows, TableLayout& layout) {
    bool commas = false, allCouldGroup = true, points = false, pointsCouldGroup = true;
    for (const SampledRow& row : rows) {
        for (const std::string_view cell : row.line >= layout.firstLine && !row.isComment ? row.cells : Cells()) {
            const bool grouped =
                parseNumber(cell, Comma::Grouping) && !cell.starts_with("0,") && !cell.starts_with("-0,");
            points = points || (grouped && cell.find('.') != none);
            if (cell.find('.') != none && parseNumber(cell))
                pointsCouldGroup = pointsCouldGroup && parseNumber(cell, Comma::DecimalAlways) &&
                                   !cell.starts_with("0.") && !cell.starts_with("-0.");
            if (cell.find(',') != none && (grouped || parseNumber(cell))) {
                commas = true;
                allCouldGroup = allCouldGroup && grouped;
            }
        }
    }
    if (commas && !allCouldGroup && points && pointsCouldGroup) {
        layout.comma = Comma::DecimalAlways;
        layout.notes.emplace_back(
            "It has decimal commas, so points in numbers were read as marks between thousands.");
    }
    if (!commas || !allCouldGroup)
        return;
    layout.comma = points ? Comma::Grouping : Comma::Decimal;
    layout.notes.emplace_back(points ? "Commas in numbers were read as marks between thousands."
                                     : "Commas in numbers were read as decimal commas.");
}

/// The index of the first row of data: the first typical row, or a damaged or unusual one that runs up to it.
std::size_t firstDataRow(const std::vector<SampledRow>& rows, std::size_t firstTypical, TableLayout& layout) {
    std::size_t first = firstTypical;
    for (std::size_t i = first; i-- > 0;) {
        const SampledRow& row = rows[i];
        if (row.isComment)
            continue;
        const bool isAirfoilFrame = layout.width == 2 && row.cells.size() == 4 && row.numeric == 0b1111;
        if (layout.separator == Separator::Spaces && row.cells.size() > layout.width) {
            if (!isAirfoilFrame && (row.numeric & rows[firstTypical].numeric) == rows[firstTypical].numeric)
                layout.notes.push_back(fmt::format(
                    "Line {} has more cells than the rows below it, and was taken for a title.", row.line));
            break;
        }
        // With a separator, a row as wide as the data and with one of its numbers belongs to it, whatever else it
        // holds.
        const bool isAlike = layout.separator != Separator::Spaces && row.cells.size() == layout.width &&
                             (row.numeric & rows[firstTypical].numeric) != 0;
        if (isAirfoilFrame || !(isAlike || looksLikeData(row.cells, layout)))
            break;
        first = i;
    }
    return first;
}

} // namespace

void forEachRow(std::string_view text, Separator separator, const std::function<bool(const Row&)>& visit) {
    Cells cells;
    std::size_t number = 0;
    for (std::size_t at = 0; at < text.size();) {
        std::size_t end = at;
        while (end < text.size() && text[end] != '\n' && text[end] != '\r')
            ++end;
        std::string_view line = text.substr(at, end - at);
        at = end + 1;
        // Some programs write CR CR LF.
        if (const std::string_view ending = text.substr(end, 3); ending.starts_with("\r\n") || ending == "\r\r\n")
            at += ending == "\r\r\n" ? 2 : 1;
        ++number;
        const bool isComment = stripComment(line);
        const auto emit = [&](std::string_view part, Separator between) {
            split(part, between, cells);
            const bool blank =
                std::all_of(cells.begin(), cells.end(), [](std::string_view cell) { return cell.empty(); });
            return blank || visit({number, cells, isComment, double(at) / double(text.size())});
        };
        if (separator != Separator::Brackets && !emit(line, separator))
            return;
        for (std::size_t close = 0; separator == Separator::Brackets && (close = line.find_first_of(")]}")) != none;
             line.remove_prefix(close + 1)) {
            const std::size_t open = line.find_last_of("([{", close);
            const std::string_view inside = open == none ? "" : line.substr(open + 1, close - open - 1);
            if (!emit(inside, inside.find(';') != none   ? Separator::Semicolon
                              : inside.find(',') != none ? Separator::Comma
                                                         : Separator::Spaces))
                return;
        }
    }
}

bool looksLikeData(std::span<const std::string_view> cells, const TableLayout& layout) {
    constexpr auto gaps = std::to_array<std::string_view>(
        {"NA", "N/A", "n/a", "NaN", "nan", "NAN", "inf", "-inf", "Inf", "-Inf", "null", "NULL", "None"});
    bool anyValue = false;
    for (const std::size_t column : layout.numeric) {
        const std::string_view cell = column < cells.size() ? cells[column] : "";
        const bool hasWord = std::any_of(cell.begin(), cell.end(), [](char c) {
            return std::isalpha(static_cast<unsigned char>(c)) || (c & 0x80);
        });
        const bool startsAsNumber = !cell.empty() && cell[0] >= '0' && cell[0] <= '9' && cell.find(' ') == none;
        const bool isGap = cell.starts_with('#') || std::find(gaps.begin(), gaps.end(), cell) != gaps.end();
        if (parseNumber(cell, layout.comma) || isGap)
            anyValue = true;
        else if (hasWord && !startsAsNumber)
            return false;
    }
    return anyValue;
}

TableLayout findLayout(std::string_view text) {
    TableLayout layout;
    std::vector<SampledRow> rows;
    // The separator that makes the most lines of numbers. A tie goes to the one less likely to occur by chance.
    std::size_t most = 0;
    for (const Separator separator : {Separator::Brackets, Separator::Tab, Separator::Semicolon, Separator::Bar,
                                      Separator::Comma, Separator::Spaces}) {
        std::vector<SampledRow> tried;
        const std::size_t lines = sampleRows(text, separator, tried);
        // Splitting "1,5 2,5" at commas leaves "5 2", which shows that spaces were meant.
        const auto isTorn = [](std::string_view cell) {
            return cell.find(' ') != none && parseNumber(cell.substr(0, cell.find(' '))) &&
                   parseNumber(cell.substr(cell.rfind(' ') + 1));
        };
        const bool torn = lines > 0 && std::any_of(tried.back().cells.begin(), tried.back().cells.end(), isTorn);
        if (const std::size_t score = 2 * lines - (torn ? 1 : 0); score > most) {
            most = score;
            rows = std::move(tried);
            layout.separator = separator;
        }
    }
    if (most == 0)
        return layout;

    struct Tally {
        std::size_t count, first;
    };
    std::map<std::pair<std::uint64_t, std::size_t>, Tally> shapes;
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (std::popcount(rows[i].numeric) >= 2)
            ++shapes.try_emplace({rows[i].numeric, rows[i].cells.size()}, Tally{0, i}).first->second.count;
    const auto rank = [](const auto& shape) {
        return std::pair(shape.second.count, std::popcount(shape.first.first));
    };
    const auto typical = std::max_element(shapes.begin(), shapes.end(),
                                          [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    layout.width = typical->first.second;
    for (std::size_t column = 0; column < 64; ++column)
        if ((typical->first.first >> column & 1) != 0)
            layout.numeric.push_back(column);

    const std::size_t first = firstDataRow(rows, typical->second.first, layout);
    layout.firstLine = rows[first].line;
    for (std::size_t i = first; i-- > 0 && layout.headings.size() < 3;)
        layout.headings.emplace_back(rows[i].cells.begin(), rows[i].cells.end());
    for (std::size_t i = first; i < rows.size(); ++i)
        for (std::size_t column = 0; column < std::min<std::size_t>(rows[i].cells.size(), 64) && !rows[i].isComment;
             ++column)
            layout.filled |= std::uint64_t(!rows[i].cells[column].empty()) << column;
    chooseComma(rows, layout);
    return layout;
}

} // namespace batten
