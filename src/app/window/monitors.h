#pragma once

#include "curves/support/vec.h"

struct GLFWmonitor;
struct GLFWwindow;

namespace batten {

/// A Placement is a rectangle of the desktop, in GLFW's screen coordinates.
struct Placement {
    glm::ivec2 corner{0}, size{0};
};

Placement placementOf(GLFWwindow* window);
Placement placementOf(GLFWmonitor* monitor);

/// Gives the monitor that shows most of a window, or null if there is none.
GLFWmonitor* monitorUnder(GLFWwindow* window);

/// Gives a size for a new window that is large, and within the monitor on which it opens.
glm::ivec2 firstWindowSize();

} // namespace batten
