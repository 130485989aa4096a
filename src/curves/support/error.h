#pragma once

#include <fmt/format.h>

#include <stdexcept>

namespace batten {

/// An Error is a failure whose message is written for the user: it names the cause and, where it can, the cure.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A MultilineError is an error whose line breaks are all Batten's own. In any other error, a line break came with
/// a user's text, and is shown as a code.
class MultilineError : public Error {
public:
    using Error::Error;
};

/// Throws an Error with this message.
template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
    throw Error(fmt::format(format, std::forward<Args>(args)...));
}

/// Runs `work`, and says in any error that it was in this step or object, counted from 1.
template <class Work>
void within(std::string_view part, std::size_t index, Work work) {
    try {
        work();
    } catch (const Error& error) {
        fail("In {} {}: {}", part, index + 1, error.what());
    }
}

} // namespace batten
