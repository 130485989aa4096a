#pragma once

#include <memory>

struct GLFWmonitor;
struct GLFWwindow;

namespace batten {

/// Whether GLFW, which has been started, uses Wayland.
bool isWayland();

/// What a Wayland compositor tells of a window, and GLFW does not pass on. It must go before GLFW does.
class WaylandSurface {
public:
    /// Null on any other system.
    static std::unique_ptr<WaylandSurface> of(GLFWwindow* window);
    virtual ~WaylandSurface() = default;

    /// The one that shows the window's middle. Null until the compositor has said.
    virtual GLFWmonitor* monitor() const = 0;

    /// Call before each swap.
    virtual void announceFrame() = 0;
    /// Whether the compositor has yet to ask for another frame, which it never does of a window out of sight.
    virtual bool isFramePending() const = 0;
};

} // namespace batten
