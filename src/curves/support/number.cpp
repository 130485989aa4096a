#include "curves/support/number.h"

#include "curves/support/characters.h"
#include "curves/support/formula.h"
#include "curves/support/limits.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <utility>

namespace batten {
namespace {

/// Tells whether this mark cuts the digits into thousands, as in 76,212,168.
bool cutsThousands(std::string_view digits, char mark) {
    const std::size_t lead = digits.size() % 4;
    for (std::size_t at = 0; at < digits.size(); ++at)
        if (at >= lead && (at - lead) % 4 == 0 ? digits[at] != mark : !isDigit(digits[at]))
            return false;
    return lead > 0 && digits.size() > 4 && digits[0] != '0';
}

/// Rewrites digits, points, commas and the apostrophes that stand for gaps, as digits and at most one point. Gives
/// nothing if the comma could be read either way. What is no numeral at all is left as it is.
std::optional<std::string> plainNumeral(std::string numeral, Comma comma) {
    if (const std::string_view whole = std::string_view(numeral).substr(0, numeral.find_first_of(".,"));
        whole.find('\'') != std::string_view::npos) {
        if (!cutsThousands(whole, '\''))
            return numeral;
        comma = Comma::Decimal;
    }
    if (numeral.find('\'') != std::string::npos && numeral.find_first_of(".,") != numeral.find_last_of(".,"))
        return numeral;
    std::erase(numeral, '\'');
    const std::size_t last = numeral.find_last_of(".,");
    if (last == std::string::npos)
        return numeral;
    const char mark = numeral[last], other = mark == ',' ? '.' : ',';
    const bool alone = numeral.find_first_of(".,") == last;
    if (cutsThousands(numeral, mark)) {
        if (alone && mark == ',' && comma == Comma::Unsettled)
            return std::nullopt;
        if (!alone || comma == (mark == ',' ? Comma::Thousands : Comma::DecimalAlways)) {
            std::erase(numeral, mark);
            return numeral;
        }
    }
    if (!alone && !cutsThousands(std::string_view(numeral).substr(0, last), other))
        return numeral;
    std::erase(numeral, other);
    numeral[numeral.find(mark)] = '.';
    return numeral;
}

/// Gives the length of a space or an apostrophe that has just three digits after it.
std::size_t lengthOfGap(std::string_view rest) {
    for (const std::string_view gap : {" ", "\u00A0", "\u202F", "\u2009", "’", "'"})
        if (rest.starts_with(gap) &&
            std::min(rest.find_first_not_of("0123456789", gap.size()), rest.size()) == gap.size() + 3)
            return gap.size();
    return 0;
}

/// Gives the text with each numeral plain. Within brackets a comma parts arguments, so it stays.
std::optional<std::string> withPlainNumerals(std::string_view rest, Comma comma) {
    std::string text, numeral;
    for (int depth = 0;; rest.remove_prefix(1)) {
        if (const std::size_t gap = numeral.empty() ? 0 : lengthOfGap(rest)) {
            numeral += '\'';
            rest.remove_prefix(gap);
        }
        const char c = rest.empty() ? '\0' : rest[0];
        if (isDigit(c) || c == '.' || (c == ',' && depth == 0 && digitAt(rest, 1))) {
            numeral += c;
            continue;
        }
        const std::optional<std::string> plain = plainNumeral(std::exchange(numeral, {}), comma);
        if (!plain || rest.empty())
            return plain ? std::optional(text + *plain) : std::nullopt;
        text += *plain + c;
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
}

/// In 8 x 10^2, the letter is a times sign. A copy from print loses the height of the power, so 8 × 10−2 is 0.08,
/// and 8 × 102 is refused. In 2·5, the dot is a raised decimal point.
std::vector<Symbol> symbolsOfNumber(std::string text) {
    constexpr std::string_view dot = "·";
    if (const std::size_t at = text.find(dot);
        at != std::string::npos && at > 0 && isDigit(text[at - 1]) && at + dot.size() < text.size() &&
        text.find_first_not_of("0123456789", at + dot.size()) == std::string::npos &&
        text.find_first_not_of("0123456789", lengthOfMinus(text)) == at)
        text = fmt::format("{}.{}", text.substr(0, at), text.substr(at + dot.size()));
    std::vector<Symbol> symbols = symbolsOf(text);
    const std::size_t times = symbols[0].is("-") || symbols[0].is("+") ? 2 : 1;
    for (std::size_t i = 1; i + 2 < symbols.size(); ++i) {
        const bool isX = symbols[i].text == "x" || symbols[i].text == "X";
        if (symbols[i - 1].kind != Symbol::Kind::Numeral || !symbols[i + 1].text.starts_with("10") ||
            !(isX || (symbols[i].is("*") && text[symbols[i].place.first] != '*')))
            continue;
        const bool isTen = symbols[i + 1].text == "10";
        if (isTen && i == times && symbols.size() == i + 5 && symbols[i + 2].is("-") && !symbols[i + 2].spaced)
            symbols.insert(symbols.begin() + std::ptrdiff_t(i + 2),
                           {Symbol::Kind::Mark, "^", symbols[i + 2].place});
        if (isTen && symbols[i + 2].is("^"))
            symbols[i] = {Symbol::Kind::Mark, "*", symbols[i].place};
        if (!isTen && i == times && symbols.size() == i + 3 &&
            symbols[i + 1].text.find_first_not_of("0123456789") == std::string::npos &&
            symbols[i + 1].text[2] != '0')
            fail("It may be a power of ten that has lost its height. Write 10^{}, or use * for a product.",
                 symbols[i + 1].text.substr(2));
    }
    return symbols;
}

/// Recognises words, times of day and rows of numbers. Throwing for each of a million of those would be slow.
bool isPlainlyNoNumber(const std::vector<Symbol>& symbols) {
    const auto any = [&](auto test) { return std::any_of(symbols.begin(), symbols.end(), test); };
    const auto has = [&](Symbol::Kind kind) { return any([&](const Symbol& one) { return one.kind == kind; }); };
    const auto hasMark = [&](const char* mark) { return any([&](const Symbol& one) { return one.is(mark); }); };
    const auto areNumerals = [](const Symbol& a, const Symbol& b) {
        return a.kind == Symbol::Kind::Numeral && b.kind == a.kind;
    };
    return has(Symbol::Kind::Unknown) || has(Symbol::Kind::Variable) ||
           !(has(Symbol::Kind::Numeral) || has(Symbol::Kind::Constant)) || (hasMark(",") && !hasMark("(")) ||
           (hasMark(":") && !hasMark("?")) ||
           (std::adjacent_find(symbols.begin(), symbols.end(), areNumerals) != symbols.end() && !hasMark("/"));
}

/// Parts a list at each of these marks that is outside all brackets.
std::vector<std::string_view> partedAt(std::string_view list, std::string_view marks) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t at = 0; at < list.size(); ++at) {
        depth += list[at] == '(' ? 1 : list[at] == ')' ? -1 : 0;
        if (depth == 0 && marks.find(list[at]) != std::string_view::npos) {
            parts.push_back(list.substr(start, at - start));
            start = at + 1;
        }
    }
    parts.push_back(list.substr(start));
    return parts;
}

/// Gives a list without any brackets that hold all of it.
std::string_view opened(std::string_view list) {
    list = stripped(list, " \t");
    const bool enclosed = list.size() > 2 && ((list.starts_with('[') && list.ends_with(']')) ||
                                              (list.starts_with('{') && list.ends_with('}')) ||
                                              (list.starts_with('(') && list.find(')') + 1 == list.size()));
    return enclosed ? list.substr(1, list.size() - 2) : list;
}

/// 3 × 10⁻⁴ is the double nearest to that, as 3e-4 is, and not a product of two rounded ones.
double valueOf(const std::vector<Symbol>& symbols) {
    std::string text;
    for (const Symbol& symbol : symbols) {
        if (symbol.kind == Symbol::Kind::Numeral && !text.empty() && isDigit(text.back()))
            text += ' ';
        text += symbol.text;
    }
    const std::size_t at = text.find("*10^");
    const std::optional<double> decimal =
        at == std::string::npos
            ? std::nullopt
            : decimalOf(fmt::format("{}e{}", text.substr(0, at), opened(std::string_view(text).substr(at + 4))));
    return decimal ? *decimal : constantOf(symbols);
}

} // namespace

std::optional<double> decimalOf(std::string_view text, std::size_t* length) {
    const std::size_t plus = text.starts_with('+') && !text.starts_with("+-") ? 1 : 0; // from_chars takes none
    // Versions differ on the status of an overflow or an underflow, but all give infinity or 0 as the value.
    double value = HUGE_VAL;
    const char* end = fast_float::from_chars(text.data() + plus, text.data() + text.size(), value).ptr;
    if (!std::isfinite(value) || (!length && end != text.data() + text.size()))
        return std::nullopt;
    if (length)
        *length = std::size_t(end - text.data());
    return value;
}

std::optional<double> numberOf(std::string_view text, Comma comma) {
    if (text.empty() || text.size() > limits::formulaCharacters)
        return std::nullopt;
    if (const std::optional<double> value = comma == Comma::DecimalAlways ? std::nullopt : decimalOf(text))
        return value;
    const std::optional<std::string> plain = withPlainNumerals(text, comma);
    if (const std::optional<double> value = plain ? decimalOf(*plain) : std::nullopt; value || !plain)
        return value;
    try {
        const std::vector<Symbol> symbols = symbolsOfNumber(*plain);
        return isPlainlyNoNumber(symbols) ? std::nullopt : std::optional(valueOf(symbols));
    } catch (const Error&) {
        return std::nullopt;
    }
}

double requireNumber(std::string_view text) {
    text = stripped(text, " \t");
    if (text.empty())
        fail("A number is missing.");
    if (const std::optional<double> value = numberOf(text))
        return *value;
    if (text.size() > limits::formulaCharacters)
        fail("A number has at most {} characters.", limits::formulaCharacters);
    const std::optional<std::string> plain = withPlainNumerals(text, Comma::Unsettled);
    if (!plain)
        fail("In \"{:.40}\", the comma may mark thousands or decimals. Write {:.40} or {:.40}.", text,
             withPlainNumerals(text, Comma::Thousands).value_or(""),
             withPlainNumerals(text, Comma::Decimal).value_or(""));
    try {
        return constantOf(symbolsOfNumber(*plain));
    } catch (const Error& error) {
        fail("\"{:.40}\" is not a number. {}", text, error.what());
    }
}

std::vector<double> requireNumbers(std::string_view list, bool blanksPart) {
    list = opened(list);
    std::vector<std::string_view> parts = partedAt(list, list.find(';') != std::string_view::npos ? ";" : ",");
    if (parts.size() == 1 && blanksPart) {
        parts = partedAt(list, " \t");
        std::erase(parts, "");
    }
    std::vector<double> values;
    values.reserve(parts.size());
    for (const std::string_view part : parts)
        values.push_back(requireNumber(part));
    return values;
}

} // namespace batten
