#pragma once

#include <string>
#include <string_view>

/// All that goes to standard output and standard error. No control code gets through, whoever wrote the text.
namespace batten {

enum class LineBreaks { Escaped, Kept };

/// With each of C0, DEL and C1 spelt as JSON spells it, such as \u001b, so that JSON keeps its meaning. A byte that
/// is not UTF-8 becomes \x9b or the like.
std::string printable(std::string_view text, LineBreaks breaks = LineBreaks::Escaped);

/// Results. Throws if they cannot be written.
void print(std::string_view text);
/// A note, a warning or an error.
void warn(std::string_view text, LineBreaks breaks = LineBreaks::Escaped);

} // namespace batten
