#include "io/text.h"

#include <utf8.h>

#include <algorithm>
#include <array>

// utfcpp checks and converts Unicode. The choice of encoding and the table of Windows-1252 are here because no
// library suits. uchardet takes a short UTF-8 table with one é for Vietnamese, and a Windows one with µ for a DOS
// code page. Emscripten's iconv brings 120 kB of compressed Asian tables into the page.
namespace batten {
namespace {

/// Joins the bytes into the code units of UTF-16 or UTF-32.
template <class Unit>
std::basic_string<Unit> unitsOf(std::string_view bytes, bool bigEndian) {
    constexpr std::size_t width = sizeof(Unit);
    std::basic_string<Unit> units(bytes.size() / width, 0);
    for (std::size_t i = 0; i < units.size() * width; ++i)
        units[i / width] |=
            Unit(Unit(std::uint8_t(bytes[i])) << 8 * (bigEndian ? width - 1 - i % width : i % width));
    return units;
}

/// A byte that is not part of a UTF-8 character is read as Windows-1252, so a file that mixes the two reads too.
std::string fromNarrow(std::string_view bytes) {
    constexpr std::u16string_view from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    std::string text;
    for (std::size_t at = 0; (at = utf8::find_invalid(bytes)) < bytes.size(); bytes.remove_prefix(at + 1)) {
        const auto byte = std::uint8_t(bytes[at]);
        utf8::append(char32_t(byte < 0xA0 ? from0x80[byte - 0x80U] : byte), text.append(bytes, 0, at));
    }
    return std::move(text.append(bytes));
}

std::string asUtf8(std::string bytes) {
    using namespace std::string_view_literals;
    // With no byte-order mark, UTF-16 shows itself by a zero beside each ASCII character.
    std::array<std::size_t, 2> zeros{};
    const std::size_t sampled = std::min<std::size_t>(bytes.size(), 400);
    for (std::size_t i = 0; i < sampled; ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    const auto zerosAt = [&](std::size_t side) { return 4 * zeros[side] > sampled && zeros[1 - side] == 0; };
    try {
        if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
            return utf8::utf32to8(unitsOf<char32_t>(bytes, bytes[0] == 0));
        if (const bool little = bytes.starts_with("\xFF\xFE") || zerosAt(1);
            little || bytes.starts_with("\xFE\xFF") || zerosAt(0))
            return utf8::utf16to8(unitsOf<char16_t>(bytes, !little));
    } catch (const utf8::exception&) { // it only starts like text, and the readers will refuse it as binary
    }
    // Most large tables are ASCII, which is ten times as quick to check as UTF-8.
    const auto isAscii = [](char byte) { return (byte & 0x80) == 0; };
    return std::all_of(bytes.begin(), bytes.end(), isAscii) ? std::move(bytes) : fromNarrow(bytes);
}

} // namespace

std::string decodeText(std::string bytes) {
    std::string text = asUtf8(std::move(bytes));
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
        const std::string next = utf8Of(std::max(takeCharacter(text), U' '));
        if (result.size() + next.size() > mostBytes)
            break;
        result += next;
    }
    return result;
}

std::string replaced(std::string text, std::initializer_list<std::pair<std::string_view, std::string_view>> pairs) {
    for (const auto& [from, to] : pairs)
        for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
            text.replace(at, from.size(), to);
    return text;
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

} // namespace batten
