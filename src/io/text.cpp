#include "io/text.h"

#include "figure/typeface.h"

#include <algorithm>
#include <array>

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

} // namespace batten
