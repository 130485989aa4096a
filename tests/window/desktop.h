#pragma once

#include "app/window/glfw_window.h"
#include "support/shell.h"

namespace batten::test {

inline void xdotool(const std::string& arguments) {
    REQUIRE(std::system(("xdotool " + arguments).c_str()) == 0);
}

/// Takes a window's events until something holds.
template <class Condition>
bool eventually(Host& window, Condition holds) {
    for (int tries = 0; tries < 2000; ++tries) {
        if (holds())
            return true;
        window.events.clear();
        window.wait(0.02);
    }
    return false;
}

} // namespace batten::test
