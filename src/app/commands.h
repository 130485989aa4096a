#pragma once

#include "app/options.h"

/// The commands, but for those in kinds.h. Results go to standard output, and a failure is thrown.
namespace batten {

void runWindow(const Options& options);
/// Returns whether Batten can draw truly here.
bool checkMachine();

inline void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        fail("Cannot write to standard output.");
}

inline void warn(std::string_view text) {
    std::fputs(fmt::format("batten: {}\n", text).c_str(), stderr);
}

} // namespace batten
