#pragma once

#include "io/text.h"

/// What one cell can hold.
namespace batten::reading {

/// No value is longer, so no more than this is ever kept of a cell for a look at it.
constexpr std::size_t longestCell = 400;

enum class CellKind { Gap, Number, Moment, Text };

CellKind kindOf(std::string_view cell, Comma comma = Comma::Decimal);

/// A number, or a fraction such as -7/2, 1 1/2 or ¾.
std::optional<double> numberIn(std::string_view cell, Comma comma = Comma::Decimal);

/// Digits alone, at most nine of them.
std::optional<std::size_t> wholeNumber(std::string_view cell);

/// How programs say that they have no value: NaN, NA, null, #DIV/0! and the like.
bool isGap(std::string_view cell);

/// The dots that stand for rows left out.
bool isEllipsis(std::string_view cell);

bool hasLetter(std::string_view text);
bool hasDigit(std::string_view text);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Whether `word` is one of `words`, which spaces part.
bool isAmong(std::string_view word, std::string_view words);

} // namespace batten::reading
