#pragma once

#include "curves/support/error.h"
#include "io/text.h"

namespace batten::reading {

/// This is the class of the reader's own refusals, to which readPoints adds the file's name. Whatever else is
/// thrown, as by a cancelled job, passes through.
class Unreadable : public Error {
    using Error::Error;
};

/// After this refusal, other columns, or the table turned round, might give points.
class WrongColumns : public Unreadable {
    using Unreadable::Unreadable;
};

/// This refusal is one that the user can settle by saying what a comma marks.
class DoubtfulComma : public WrongColumns {
    using WrongColumns::WrongColumns;
};

template <class Refusal = Unreadable, class... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) {
    throw Refusal(fmt::format(format, std::forward<Args>(args)...));
}

/// A message names a flag only in a last sentence that starts with one, so that the window can leave that off.
constexpr std::string_view columnsAdvice = " --columns chooses others.", settlingAdvice = " --columns settles it.",
                           acrossAdvice = " --across reads one point a column, and --columns 1,2 one a row.",
                           commaAdvice = " --comma thousands or --comma decimal settles it.";

/// This returns the user's own text, in quotes and short enough for a message.
inline std::string cited(std::string_view text) {
    constexpr std::size_t longest = 40;
    return fmt::format("\"{}{}\"", clipped(text, longest), text.size() > longest ? "…" : "");
}

} // namespace batten::reading
