#pragma once

#include "curves/support/number.h"
#include "io/text.h"

/// These functions tell what one cell holds.
namespace batten::reading {

/// No value is longer, so no more than this is ever kept of a cell for a look at it.
constexpr std::size_t longestCell = 400;

enum class CellKind { Gap, Number, Moment, Text };

/// This classifies a cell. What might be a number or a name, as e and exp1 might, says no more of its column than a
/// gap does.
CellKind kindOf(std::string_view cell);

/// This returns whether the cell holds a number, a date or a time.
bool isValue(std::string_view cell);

/// This reads a cell as numberOf does, but not what is more likely a date, a range or a code: 01/02, 10-20,
/// 1.23(4).
std::optional<double> numberIn(std::string_view cell, Comma comma = Comma::Decimal);

/// This returns the 45 of (45) or 45-, which is how accounts write −45. It is empty for any other cell.
std::string_view debitIn(std::string_view cell);

/// This reads a cell of digits alone, at most nine of them.
std::optional<std::size_t> wholeNumber(std::string_view cell);

/// A gap is how programs say that they have no value: NaN, NA, null, #DIV/0! and the like.
bool isGap(std::string_view cell);

/// An ellipsis is the dots that stand for rows left out.
bool isEllipsis(std::string_view cell);

bool hasLetter(std::string_view text);
bool hasDigit(std::string_view text);

} // namespace batten::reading
