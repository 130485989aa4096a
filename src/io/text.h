#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// As UTF-8, from UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte-order mark and nothing after a Ctrl-Z.
std::string decodeText(std::string bytes);

/// U+FFFD stands for what is not a character.
std::string utf8Of(char32_t character);

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// With its ASCII letters in lower case.
std::string lowered(std::string_view text);

/// The longest start of `text` that is valid UTF-8 and at most this long. Control characters become spaces.
std::string clipped(std::string_view text, std::size_t mostBytes);

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// An ASCII letter, or a byte of any character beyond ASCII.
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

/// What a lone comma in a number means. Beside a point, whichever comes last is the decimal mark.
enum class Comma {
    Decimal,
    Grouping,
    /// And a point marks thousands even with no comma after it.
    DecimalAlways
};

/// A whole cell as a finite number, whatever the locale: .5, 1., 1E-3, 1D-3, a Unicode minus.
std::optional<double> parseNumber(std::string_view cell, Comma comma = Comma::Decimal);

} // namespace batten
