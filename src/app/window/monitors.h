#pragma once

#include "curves/support/vec.h"

struct GLFWmonitor;
struct GLFWwindow;

namespace batten {

/// A rectangle of the desktop, in GLFW's screen coordinates.
struct Placement {
    glm::ivec2 corner{0}, size{0};
};

Placement placementOf(GLFWwindow* window);
Placement placementOf(GLFWmonitor* monitor);

/// The monitor that shows most of a window. Null if there is none.
GLFWmonitor* monitorUnder(GLFWwindow* window);

/// For a new window: large, and within the monitor on which it opens.
glm::ivec2 firstWindowSize();

} // namespace batten
