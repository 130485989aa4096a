#include "curves/support/characters.h"

#include <utf8.h>

#include <cassert>

namespace batten {

char32_t takeCharacter(std::string_view& text) {
    assert(!text.empty());
    try {
        auto next = text.begin();
        const char32_t character = utf8::next(next, text.end());
        text.remove_prefix(std::size_t(next - text.begin()));
        return character;
    } catch (const utf8::exception&) {
        text.remove_prefix(1);
        return U'\uFFFD';
    }
}

std::size_t characterCount(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count)
        takeCharacter(text);
    return count;
}

std::string utf8Of(char32_t character) {
    try {
        return utf8::utf32to8(std::u32string_view(&character, 1));
    } catch (const utf8::exception&) {
        return "\uFFFD";
    }
}

std::string_view stripped(std::string_view text, std::string_view blanks) {
    text = text.substr(0, text.find_last_not_of(blanks) + 1);
    return text.substr(text.empty() ? 0 : text.find_first_not_of(blanks));
}

} // namespace batten
