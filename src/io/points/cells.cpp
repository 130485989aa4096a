#include "io/points/cells.h"

#include "io/points/moments.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace batten::reading {
namespace {

/// Without a sign or a whole part. 01/02, 3/2024 and 2023/24 are dates, so they are not divided.
std::optional<double> plainFraction(std::string_view above, std::string_view below) {
    const auto isOfDate = [](std::string_view part) {
        const std::size_t whole = wholeNumber(part).value_or(0);
        return (part.size() > 1 && part[0] == '0' && isDigit(part[1])) ||
               (whole > 1900 && whole < 2040 && whole != 2000);
    };
    const std::optional<double> numerator = parseNumber(above), denominator = parseNumber(below);
    if (!numerator || !denominator || *denominator == 0 || isOfDate(above) || isOfDate(below))
        return std::nullopt;
    const double value = *numerator / *denominator;
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// `cell` with a slash in place of any other way to write a fraction.
std::string withSlash(std::string_view cell) {
    constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"⁄", "/"},
                                                                                             {"½", " 1/2"},
                                                                                             {"⅓", " 1/3"},
                                                                                             {"⅔", " 2/3"},
                                                                                             {"¼", " 1/4"},
                                                                                             {"¾", " 3/4"},
                                                                                             {"⅛", " 1/8"},
                                                                                             {"⅜", " 3/8"},
                                                                                             {"⅝", " 5/8"},
                                                                                             {"⅞", " 7/8"}});
    std::string text(cell);
    for (const auto& [sign, spelt] : spellings)
        if (const std::size_t at = text.find(sign); at != std::string::npos)
            text.replace(at, sign.size(), spelt);
    return text;
}

std::optional<double> fractionIn(std::string_view cell) {
    const bool negative = cell.starts_with('-') || cell.starts_with("−");
    if (negative)
        cell.remove_prefix(cell[0] == '-' ? 1 : std::string_view("−").size());
    const std::size_t slash = cell.find('/');
    if (slash == std::string_view::npos)
        return std::nullopt;
    std::string_view above = trimmed(cell.substr(0, slash));
    std::optional<std::size_t> whole = 0;
    const std::size_t space = above.find(' ');
    if (space != std::string_view::npos) {
        whole = wholeNumber(above.substr(0, space));
        above = trimmed(above.substr(space));
    }
    const std::optional<double> part = plainFraction(above, trimmed(cell.substr(slash + 1)));
    if (!whole || !part || (space != std::string_view::npos && !(wholeNumber(above) && *part > 0 && *part < 1)))
        return std::nullopt;
    return (negative ? -1 : 1) * (double(*whole) + *part);
}

} // namespace

CellKind kindOf(std::string_view cell, Comma comma) {
    if (numberIn(cell, comma))
        return CellKind::Number;
    if (cell.empty() || isGap(cell) || isEllipsis(cell))
        return CellKind::Gap;
    return parseMoment(cell) ? CellKind::Moment : CellKind::Text;
}

std::optional<double> numberIn(std::string_view cell, Comma comma) {
    if (const std::optional<double> number = parseNumber(cell, comma))
        return number;
    if (cell.size() >= longestCell)
        return std::nullopt;
    const bool plain = std::all_of(cell.begin(), cell.end(), [](char c) { return (c & 0x80) == 0; });
    return plain ? fractionIn(cell) : fractionIn(withSlash(cell));
}

std::optional<std::size_t> wholeNumber(std::string_view cell) {
    if (cell.empty() || cell.size() > 9 || !std::all_of(cell.begin(), cell.end(), isDigit))
        return std::nullopt;
    std::size_t value = 0;
    for (const char digit : cell)
        value = 10 * value + std::size_t(digit - '0');
    return value;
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

bool isAmong(std::string_view word, std::string_view words) {
    if (word.empty() || contains(word, " "))
        return false;
    for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return true;
    }
    return false;
}

} // namespace batten::reading
