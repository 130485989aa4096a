#include "io/points/lines.h"

#include "curves/support/symbols.h"
#include "io/points/dates.h"

#include <algorithm>
#include <array>

namespace batten::reading {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Takes the mark off a comment line, or the comment off the end of a row. Returns whether it was a comment line.
bool stripComment(std::string_view& line) {
    const std::string_view start = trimmed(line);
    const bool spreadsheetError =
        start.size() > 2 && start[0] == '#' && (start.starts_with("#N/A") || contains(start.substr(0, 8), "!"));
    if (!start.empty() && !spreadsheetError &&
        (start[0] == '#' || start[0] == '%' || start[0] == '!' || start.starts_with("//"))) {
        line = start.substr(std::min(start.find_first_not_of("#%!/ "), start.size()));
        return true;
    }
    if ((line.find('#') != nowhere || line.find('/') != nowhere) && line.find('"') == nowhere)
        line = line.substr(0, std::min({line.find(" # "), line.find("\t# "), line.find(" //")}));
    return false;
}

/// Where the quotes that open `line` close. A doubled quote does not close them.
std::size_t closingQuote(std::string_view line) {
    const std::size_t start = line.find_first_not_of(' ');
    if (start == nowhere || (line[start] != '"' && line[start] != '\''))
        return nowhere;
    std::size_t close = line.find(line[start], start + 1);
    while (close != nowhere && close + 1 < line.size() && line[close + 1] == line[start])
        close = line.find(line[start], close + 2);
    return close;
}

std::size_t nextBlank(std::string_view line, std::size_t at) {
    while (at < line.size() && line[at] != ' ' && line[at] != '\t' &&
           !(line[at] == '\xC2' && line.substr(at).starts_with("\u00A0")))
        ++at;
    return at;
}

/// Where a cell ends, if blanks part the cells. "− 2" and "4.0 × 10⁻³" are one each. So is a date such as
/// "30 Jan 2024", when it comes first and something follows it.
std::size_t endOfCell(std::string_view line, std::size_t from, bool isFirst) {
    const std::size_t end = nextBlank(line, from);
    if (end == 0 || end + 1 >= line.size() || (isDigit(line[end + 1]) && isDigit(line[end - 1])))
        return end;
    const std::size_t second = nextBlank(line, end + 1), third = std::min(nextBlank(line, second + 1), line.size());
    constexpr std::array operators{"×", "·", "x", "*", "/", "^"};
    const auto follows = [&](std::string_view mark) { return line.substr(end + 1).starts_with(mark); };
    if (line[end] == ' ' &&
        (lengthOfMinus(line) == end || std::any_of(operators.begin(), operators.end(), follows)))
        for (const std::size_t further : {second, third})
            if (numberIn(line.substr(0, further)) || (further == third && follows("× 10")))
                return endOfCell(line, further, false);
    const std::optional<Moment> date =
        isFirst && third < line.size() && third == second + 5 && hasLetter(line.substr(0, second))
            ? parseMoment(line.substr(0, third))
            : std::nullopt;
    return date && date->year >= 1900 && date->year < 2100 ? third : end;
}

/// Parts "x = 0" or "P1: 0.5", where a label has no separator after it, and leaves the number in `cell`.
void peelLabel(std::string_view& cell, Cells& cells) {
    if (cell.empty() || !isLetter(cell[0]))
        return;
    const std::size_t mark = std::min(cell.rfind('='), cell.rfind(": "));
    if (mark == nowhere || !numberIn(trimmed(cell.substr(mark + 1))))
        return;
    cells.push_back(trimmed(cell.substr(0, mark)));
    cell = trimmed(cell.substr(mark + 1));
}

} // namespace

std::pair<std::size_t, std::size_t> endOfLine(std::string_view text, std::size_t at) {
    while (at < text.size() && text[at] != '\n' && text[at] != '\r')
        ++at;
    const std::string_view ending = text.substr(at, 3); // some programs write CR CR LF
    return {at, std::min(at + (ending == "\r\r\n" ? 3 : ending.starts_with("\r\n") ? 2 : 1), text.size())};
}

bool Lines::next() {
    while (at_ < all_.size()) {
        const auto [end, following] = endOfLine(all_, at_);
        line_ = all_.substr(at_, end - at_);
        at_ = following;
        ++number_;
        isComment_ = stripComment(line_);
        if (!trimmed(line_).empty())
            return true;
    }
    return false;
}

bool split(std::string_view line, char separator, Cells& cells, std::size_t most) {
    cells.clear();
    bool filled = false;
    for (bool more = true; more && cells.size() < most;) {
        if (separator == anyBlanks)
            line = trimmed(line);
        const std::size_t close = closingQuote(line), from = close == nowhere ? 0 : close;
        const std::size_t end = separator != anyBlanks ? std::min(line.find(separator, from), line.size())
                                                       : endOfCell(line, from, cells.empty());
        std::string_view cell = trimmed(line.substr(0, end));
        more = end < line.size();
        line.remove_prefix(more && separator != anyBlanks ? end + 1 : end);
        if (close != nowhere && cell.size() > 1 && cell.back() == cell.front())
            cell = trimmed(cell.substr(1, cell.size() - 2));
        else if (cells.empty())
            peelLabel(cell, cells);
        cells.push_back(cell);
        filled = filled || !cell.empty();
    }
    return filled;
}

} // namespace batten::reading
