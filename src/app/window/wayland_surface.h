#pragma once

#include <memory>

struct GLFWmonitor;
struct GLFWwindow;

namespace batten {

/// Tells whether GLFW, which has been started, uses Wayland.
bool isWayland();

/// A WaylandSurface hears what a Wayland compositor tells of a window, and GLFW does not pass on. It must go before
/// GLFW does.
class WaylandSurface {
public:
    /// Starts to listen for a window. Gives null on any system but Wayland.
    static std::unique_ptr<WaylandSurface> of(GLFWwindow* window);
    virtual ~WaylandSurface() = default;

    /// Gives the monitor that shows the window's middle, or null until the compositor has said.
    virtual GLFWmonitor* monitor() const = 0;

    /// Call before each swap.
    virtual void announceFrame() = 0;
    /// Tells whether the compositor has yet to ask for another frame, which it never does of a window out of sight.
    virtual bool isFramePending() const = 0;
};

} // namespace batten
