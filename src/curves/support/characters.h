#pragma once

#include <string>
#include <string_view>

/// These functions read and write single characters. All text within Batten is UTF-8.
namespace batten {

/// Removes the first character of the text, which must have one, and returns it. A malformed byte reads as U+FFFD.
char32_t takeCharacter(std::string_view& text);
/// Counts the characters in a text. Each malformed byte counts as one.
std::size_t characterCount(std::string_view text);

/// Gives the bytes of a character, or those of U+FFFD for a number that is no character.
std::string utf8Of(char32_t character);

/// Gives the text without any of the bytes in `blanks` at either end.
std::string_view stripped(std::string_view text, std::string_view blanks = " \t\r\n\f");

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Tells whether the text has a digit at this place, which may be past its end.
inline bool digitAt(std::string_view text, std::size_t at) {
    return at < text.size() && isDigit(text[at]);
}

} // namespace batten
