#pragma once

#include "curves/support/characters.h"

namespace batten {

/// This turns UTF-8, UTF-16, UTF-32 or Windows-1252 into UTF-8. The result has no byte-order mark and nothing after
/// a Ctrl-Z.
std::string decodeText(std::string bytes);

/// This returns the text without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// This returns the text with its ASCII letters in lower case.
std::string lowered(std::string_view text);

/// This returns the longest start of `text` that is valid UTF-8 and at most this long. Control characters become
/// spaces.
std::string clipped(std::string_view text, std::size_t mostBytes);

/// This returns the text with the first of each pair replaced by the second, wherever it stands.
std::string replaced(std::string text, std::initializer_list<std::pair<std::string_view, std::string_view>> pairs);

/// This returns whether `word` is one of `words`, which spaces part.
bool isAmong(std::string_view word, std::string_view words);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// A letter here is an ASCII letter, or a byte of any character beyond ASCII.
inline bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

} // namespace batten
