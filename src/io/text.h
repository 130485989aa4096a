#pragma once

#include "curves/support/characters.h"

namespace batten {

/// As UTF-8, from UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte-order mark and nothing after a Ctrl-Z.
std::string decodeText(std::string bytes);

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// With its ASCII letters in lower case.
std::string lowered(std::string_view text);

/// The longest start of `text` that is valid UTF-8 and at most this long. Control characters become spaces.
std::string clipped(std::string_view text, std::size_t mostBytes);

/// Returns the text with the first of each pair replaced by the second, wherever it stands.
std::string replaced(std::string text, std::initializer_list<std::pair<std::string_view, std::string_view>> pairs);

/// Returns whether `word` is one of `words`, which spaces part.
bool isAmong(std::string_view word, std::string_view words);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// An ASCII letter, or a byte of any character beyond ASCII.
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

} // namespace batten
