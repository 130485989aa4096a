#pragma once

#include "curves/support/error.h"
#include "curves/support/shared_array.h"

#include <string>
#include <vector>

/// Cuts a typed formula into its numbers, names and marks.
namespace batten {

/// A slip in a formula.
class FormulaError : public Error {
public:
    FormulaError(const std::string& message, IndexRange bytes) : Error(message), place(bytes) {}

    /// The bytes at fault. An empty range at the end means that something is missing there.
    IndexRange place;
};

struct Symbol {
    enum class Kind { Numeral, Constant, Variable, Function, Mark, Unknown, End };

    Kind kind = Kind::End;
    /// In ASCII, as muParser knows it.
    std::string text;
    /// Where it was typed.
    IndexRange place;
    /// Whether a blank comes just before it.
    bool spaced = false;
    /// Whether it is a function that may stand without brackets, as in sin x.
    bool bare = false;

    bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
};

/// The last is of Kind::End. It throws nothing, since most cells that it is tried on are only words.
std::vector<Symbol> symbolsOf(std::string_view typed);

/// Returns the length of the unsigned numeral that starts `text`, or 0 if none does. `point` is its decimal mark.
/// Its exponent may start with D, as in Fortran.
std::size_t lengthOfNumeral(std::string_view text, char point = '.');

/// The length of the minus sign, hyphen or dash that starts `text`; 0 if none does.
std::size_t lengthOfMinus(std::string_view text);

} // namespace batten
