#include "app/window/full_screen.h"

#include "app/win32.h"
#include "app/window/glfw.h"

#ifdef __APPLE__
#include <objc/message.h>
#include <objc/runtime.h>

extern "C" id glfwGetCocoaWindow(GLFWwindow* window);
#endif

namespace batten {
namespace {

[[maybe_unused]] void place(GLFWwindow* window, const Placement& at) {
    glfwSetWindowMonitor(window, nullptr, at.corner.x, at.corner.y, at.size.x, at.size.y, GLFW_DONT_CARE);
}

#if defined(__APPLE__)

// GLFW's full screen lies above the menu bar and every other program, and picks a video mode from a list that can
// lack the Retina mode in use. The system's own gives the window a space, and remembers where it was.
void setOwnSpace(GLFWwindow* window, bool wanted) {
    constexpr unsigned long fullScreenStyle = 1UL << 14;
    const id cocoa = glfwGetCocoaWindow(window);
    const auto ask = reinterpret_cast<unsigned long (*)(id, SEL)>(objc_msgSend);
    const auto tell = reinterpret_cast<void (*)(id, SEL, id)>(objc_msgSend);
    if (((ask(cocoa, sel_registerName("styleMask")) & fullScreenStyle) != 0) != wanted)
        tell(cocoa, sel_registerName("toggleFullScreen:"), nullptr);
}

void fill(GLFWwindow* window, GLFWmonitor*) {
    setOwnSpace(window, true);
}

void shrink(GLFWwindow* window, const Placement&) {
    setOwnSpace(window, false);
}

#elif defined(_WIN32)

// GLFW's full screen is topmost, so this is a plain window with no frame. It keeps the display awake, as GLFW's
// does.
void fill(GLFWwindow* window, GLFWmonitor* monitor) {
    glfwSetWindowAttrib(window, GLFW_DECORATED, GLFW_FALSE);
    place(window, placementOf(monitor));
    SetThreadExecutionState(ES_CONTINUOUS | ES_DISPLAY_REQUIRED);
}

void shrink(GLFWwindow* window, const Placement& before) {
    SetThreadExecutionState(ES_CONTINUOUS);
    glfwSetWindowAttrib(window, GLFW_DECORATED, GLFW_TRUE);
    place(window, before);
}

#else

// GLFW only asks the window manager, which lets the window that has the keyboard come in front.
void fill(GLFWwindow* window, GLFWmonitor* monitor) {
    if (const GLFWvidmode* mode = glfwGetVideoMode(monitor))
        glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void shrink(GLFWwindow* window, const Placement& before) {
    place(window, before);
}

#endif

/// Windows keeps a maximised window within the work area. Elsewhere the system sees to this itself.
bool mustRestoreFirst([[maybe_unused]] GLFWwindow* window) {
#ifdef _WIN32
    return glfwGetWindowAttrib(window, GLFW_MAXIMIZED) == GLFW_TRUE;
#else
    return false;
#endif
}

} // namespace

void FullScreen::enter(GLFWwindow* window, GLFWmonitor* monitor) {
    if (windowed_ || !monitor)
        return;
    const bool maximised = mustRestoreFirst(window);
    if (maximised)
        glfwRestoreWindow(window);
    windowed_ = {placementOf(window), maximised};
    fill(window, monitor);
}

void FullScreen::leave(GLFWwindow* window) {
    if (const std::optional<Windowed> before = std::exchange(windowed_, std::nullopt)) {
        shrink(window, before->place);
        if (before->maximised)
            glfwMaximizeWindow(window);
    }
}

} // namespace batten
