#pragma once

#include "curves/support/error.h"
#include "curves/support/shared_array.h"

#include <string>
#include <vector>

/// A typed formula is cut into symbols: its numbers, names and marks.
namespace batten {

/// A FormulaError is a slip in a formula.
class FormulaError : public Error {
public:
    FormulaError(const std::string& message, IndexRange bytes) : Error(message), place(bytes) {}

    /// These are the bytes at fault. An empty range at the end means that something is missing there.
    IndexRange place;
};

/// A Symbol is one number, name or mark of a formula.
struct Symbol {
    enum class Kind { Numeral, Constant, Variable, Function, Mark, Unknown, End };

    Kind kind = Kind::End;
    /// The text is in ASCII, as muParser knows it.
    std::string text;
    /// These are the bytes where it was typed.
    IndexRange place;
    /// This tells whether a blank comes just before it.
    bool spaced = false;
    /// This tells whether it is a function that may stand without brackets, as in sin x.
    bool bare = false;

    bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
};

/// Gives the symbols of a formula, the last of which is of Kind::End. It throws nothing, since most cells
/// that it is tried on are only words.
std::vector<Symbol> symbolsOf(std::string_view typed);

/// Gives the length of the unsigned numeral that starts `text`, or 0 if none does. `point` is its decimal
/// mark. Its exponent may start with D, as in Fortran.
std::size_t lengthOfNumeral(std::string_view text, char point = '.');

/// Gives the length of the minus sign, hyphen or dash that starts `text`, or 0 if none does.
std::size_t lengthOfMinus(std::string_view text);

} // namespace batten
