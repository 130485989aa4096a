#pragma once

#include <string>
#include <string_view>

/// All text for standard output and standard error passes through these functions. No control code gets through,
/// whoever wrote the text.
namespace batten {

/// LineBreaks says whether a line break is written as it is, or escaped like any other control code.
enum class LineBreaks { Escaped, Kept };

/// Gives the text with each of C0, DEL and C1 spelt as JSON spells it, such as \u001b, so that JSON keeps its
/// meaning. A byte that is not UTF-8 becomes \x9b or the like.
std::string printable(std::string_view text, LineBreaks breaks = LineBreaks::Escaped);

/// Writes results to standard output, or throws if they cannot be written.
void print(std::string_view text);
/// Writes a note, a warning or an error to standard error.
void warn(std::string_view text, LineBreaks breaks = LineBreaks::Escaped);

} // namespace batten
