#include "io/points/cells.h"

#include "curves/support/symbols.h"
#include "io/points/dates.h"

#include <algorithm>
#include <charconv>

namespace batten::reading {
namespace {

bool isPartOfDate(std::string_view part) {
    const std::size_t whole = wholeNumber(part).value_or(0);
    return (whole > 0 && part[0] == '0') || (whole > 1900 && whole < 2040 && whole != 2000);
}

bool onlyLooksLikeArithmetic(std::string_view cell) {
    cell.remove_prefix(lengthOfMinus(cell));
    bool joined = false;
    for (std::size_t at = 0; at < cell.size(); ++at) {
        const std::size_t minus = lengthOfMinus(cell.substr(at));
        if (minus == 0 && (isLetter(cell[at]) || cell[at] == '*' || cell[at] == '^'))
            return false;
        joined = joined || minus > 0 || contains("(<>|![{", cell.substr(at, 1));
        at += std::max<std::size_t>(minus, 1) - 1;
    }
    const std::size_t slash = cell.find('/');
    return slash == std::string_view::npos ? joined
                                           : slash != cell.rfind('/') || isPartOfDate(cell.substr(0, slash)) ||
                                                 isPartOfDate(cell.substr(slash + 1));
}

} // namespace

CellKind kindOf(std::string_view cell) {
    if (numberIn(cell))
        return isLetter(cell[0]) && !contains(cell, "(") && isAmong(lowered(cell.substr(0, 3)), "e pi exp sec")
                   ? CellKind::Gap
                   : CellKind::Number;
    if (cell.empty() || isGap(cell) || isEllipsis(cell))
        return CellKind::Gap;
    return parseMoment(cell) ? CellKind::Moment : CellKind::Text;
}

bool isValue(std::string_view cell) {
    const CellKind kind = kindOf(cell);
    return kind == CellKind::Number || kind == CellKind::Moment;
}

std::optional<double> numberIn(std::string_view cell, Comma comma) {
    if (cell.empty() || cell.size() >= longestCell)
        return std::nullopt;
    if (const std::optional<double> plain = comma == Comma::DecimalAlways ? std::nullopt : decimalOf(cell))
        return plain;
    return onlyLooksLikeArithmetic(cell) ? std::nullopt : numberOf(cell, comma);
}

std::string_view debitIn(std::string_view cell) {
    const bool bracketed = cell.starts_with('(') && cell.ends_with(')');
    const std::string_view inner = bracketed ? cell.substr(1, cell.size() - 2) : cell.substr(0, cell.size() - 1);
    return (bracketed || cell.ends_with('-')) &&
                   inner.find_first_not_of("0123456789.,") == std::string_view::npos && numberIn(inner)
               ? inner
               : "";
}

std::optional<std::size_t> wholeNumber(std::string_view cell) {
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), value);
    return cell.size() <= 9 && error == std::errc() && end == cell.data() + cell.size() ? std::optional(value)
                                                                                        : std::nullopt;
}

bool isGap(std::string_view cell) {
    return (cell.size() > 1 && cell[0] == '#') ||
           (cell.size() < 12 &&
            isAmong(lowered(cell), "na n/a <na> nan np.nan -nan inf -inf infinity -infinity np.inf null none"));
}

bool isEllipsis(std::string_view cell) {
    return cell == ".." || cell == "..." || cell == "…" || cell == "⋮";
}

bool hasLetter(std::string_view text) {
    return std::any_of(text.begin(), text.end(), isLetter);
}

bool hasDigit(std::string_view text) {
    return std::any_of(text.begin(), text.end(), isDigit);
}

} // namespace batten::reading
