#pragma once

#include "app/window/monitors.h"

#include <optional>

namespace batten {

/// FullScreen fills a monitor with a window that other windows can still come in front of, and that keeps its
/// picture when it loses the keyboard. No video mode changes. GLFW's own full screen promises that only on X11 and
/// Wayland.
class FullScreen {
public:
    void enter(GLFWwindow* window, GLFWmonitor* monitor);
    void leave(GLFWwindow* window);

private:
    /// This records how the window was before it filled the screen.
    struct Windowed {
        Placement place;
        bool maximised;
    };
    std::optional<Windowed> windowed_;
};

} // namespace batten
