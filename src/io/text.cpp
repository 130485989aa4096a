#include "io/text.h"

#include "figure/typeface.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

namespace batten {
namespace {

std::string fromWide(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) {
        char32_t value = 0;
        for (std::size_t k = 0; k < width; ++k)
            value = value << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? k : width - 1 - k)]);
        return value;
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t character = unitAt(at);
        if (width == 2 && (character & 0xFC00) == 0xD800 && at + 4 <= bytes.size() &&
            (unitAt(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            character = 0x10000 + ((character & 0x3FF) << 10) + (unitAt(at) & 0x3FF);
        }
        text += utf8Of(character);
    }
    return text;
}

/// A byte that is not part of a UTF-8 character is read as Windows-1252, so a file that mixes the two reads too.
std::string fromNarrow(std::string bytes) {
    constexpr std::u16string_view from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    if (std::all_of(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) == 0; }))
        return bytes;
    std::string text;
    for (std::string_view rest = bytes; !rest.empty();) {
        const auto lead = static_cast<unsigned char>(rest.front());
        const std::size_t before = rest.size();
        const char32_t character = takeCharacter(rest);
        const bool malformed = lead >= 0x80 && before - rest.size() == 1;
        text += utf8Of(!malformed ? character : lead < 0xA0 ? from0x80[lead - 0x80U] : lead);
    }
    return text;
}

/// Whether the mark at the start of `rest` is followed by exactly three digits, as one between thousands is.
bool groupsThousands(std::string_view rest) {
    return rest.size() > 3 && isDigit(rest[1]) && isDigit(rest[2]) && isDigit(rest[3]) &&
           (rest.size() == 4 || !isDigit(rest[4]));
}

/// Most cells are a few digits and a point. Fifteen digits and their power of ten are both exact in a double, so
/// one division rounds as strtod does.
std::optional<double> shortDecimal(std::string_view cell) {
    const bool negative = cell.starts_with('-');
    cell.remove_prefix(negative ? 1 : 0);
    if (cell.empty() || cell.size() > 15 || !isDigit(cell[0]))
        return std::nullopt;
    std::int64_t digits = 0, scale = 0;
    for (const char c : cell) {
        if (isDigit(c)) {
            digits = 10 * digits + (c - '0');
            scale *= 10;
        } else if (c == '.' && scale == 0) {
            scale = 1;
        } else {
            return std::nullopt;
        }
    }
    const double value = double(digits) / double(std::max<std::int64_t>(scale, 1));
    return negative ? -value : value;
}

} // namespace

std::string utf8Of(char32_t character) {
    if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000))
        character = 0xFFFD;
    const int extra = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    std::string text(1, char(extra == 0 ? character : (0xFF80U >> extra) | character >> (6 * extra)));
    for (int k = extra - 1; k >= 0; --k)
        text += char(0x80 | ((character >> (6 * k)) & 0x3F));
    return text;
}

std::string decodeText(std::string bytes) {
    using namespace std::string_view_literals;
    // With no byte-order mark, UTF-16 shows itself by a zero beside each ASCII character.
    std::array<std::size_t, 2> zeros{};
    const std::size_t sampled = std::min<std::size_t>(bytes.size(), 400);
    for (std::size_t i = 0; i < sampled; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    const auto zerosAt = [&](std::size_t side) { return 4 * zeros[side] > sampled && zeros[1 - side] == 0; };

    std::string text;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        text = fromWide(bytes, 4, bytes[0] == 0);
    else if (bytes.starts_with("\xFF\xFE") || zerosAt(1))
        text = fromWide(bytes, 2, false);
    else if (bytes.starts_with("\xFE\xFF") || zerosAt(0))
        text = fromWide(bytes, 2, true);
    else
        text = fromNarrow(std::move(bytes));
    text.resize(std::min(text.find('\x1A'), text.size()));
    while (text.starts_with("\uFEFF"))
        text.erase(0, 3);
    return text;
}

std::string_view trimmed(std::string_view text) {
    const auto isBlank = [](char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\0'; };
    while (!text.empty() && (isBlank(text.front()) || text.starts_with("\u00A0") || text.starts_with("\uFEFF")))
        text.remove_prefix(isBlank(text.front()) ? 1 : text.front() == '\xC2' ? 2 : 3);
    while (!text.empty() && (isBlank(text.back()) || text.ends_with("\u00A0")))
        text.remove_suffix(isBlank(text.back()) ? 1 : 2);
    return text;
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter = char(letter - 'A' + 'a');
    return result;
}

std::string clipped(std::string_view text, std::size_t mostBytes) {
    std::string result;
    while (!text.empty()) {
        const std::size_t before = result.size();
        const char32_t character = takeCharacter(text);
        result += utf8Of(character < ' ' ? ' ' : character);
        if (result.size() > mostBytes)
            return result.substr(0, before);
    }
    return result;
}

std::optional<double> parseNumber(std::string_view cell, Comma comma) {
    if (const std::optional<double> value = comma == Comma::DecimalAlways ? std::nullopt : shortDecimal(cell))
        return value;
    std::array<char, 400> plain;
    // Other ways of writing a sign or a point, and marks between thousands, which stand for nothing.
    constexpr auto spellings = std::to_array<std::pair<std::string_view, char>>({{"−", '-'},
                                                                                 {"–", '-'},
                                                                                 {"－", '-'},
                                                                                 {"．", '.'},
                                                                                 {"\u00A0", '\0'},
                                                                                 {"\u202F", '\0'},
                                                                                 {"\u2009", '\0'},
                                                                                 {"’", '\0'}});
    if (cell.empty() || cell.size() >= plain.size())
        return std::nullopt;
    char grouping = comma == Comma::Grouping ? ',' : comma == Comma::DecimalAlways ? '.' : '\0';
    if (const std::size_t lastComma = cell.rfind(',');
        lastComma != std::string_view::npos && cell.find('.') != std::string_view::npos)
        grouping = lastComma < cell.rfind('.') ? ',' : '.';
    std::size_t length = 0;
    while (!cell.empty()) {
        const char c = cell.front();
        if ((c & 0x80) != 0) {
            const auto known = std::find_if(spellings.begin(), spellings.end(),
                                            [&](const auto& spelling) { return cell.starts_with(spelling.first); });
            std::string_view rest = cell;
            const char32_t character = takeCharacter(rest);
            cell.remove_prefix(cell.size() - rest.size() - 1);
            if (character >= U'０' && character <= U'９')
                plain[length++] = char('0' + (character - U'０'));
            else if (known != spellings.end() && known->second != '\0')
                plain[length++] = known->second;
            else if (known == spellings.end() || length == 0 || !groupsThousands(cell))
                return std::nullopt;
        } else if (c == grouping && c != '\0') {
            if (length == 0 || !groupsThousands(cell))
                return std::nullopt;
        } else if (c == ',' && cell.size() > 1) {
            plain[length++] = '.';
        } else if (c == 'd' || c == 'D' || c == 'E') {
            plain[length++] = 'e';
        } else if (isDigit(c) || c == '.' || c == '-' || c == '+' || c == 'e') {
            plain[length++] = c;
        } else {
            return std::nullopt;
        }
        cell.remove_prefix(1);
    }
    plain[length] = '\0';
    // The program never leaves the C locale for numbers. Apple's library has no from_chars for double.
    char* end = nullptr;
    const double value = std::strtod(plain.data(), &end);
    return end == plain.data() + length && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace batten
