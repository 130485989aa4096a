#include "app/window/monitors.h"

#include "app/window/glfw.h"
#include "app/window/wayland_surface.h"

namespace batten {
namespace {

std::span<GLFWmonitor*> allMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, std::size_t(count)};
}

glm::ivec2 workAreaOf(GLFWmonitor* monitor) {
    glm::ivec2 size;
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &size.x, &size.y);
    return size;
}

/// Wayland measures an output in pixels but a window in points, and may open it on any output.
glm::ivec2 roomOnEveryOutput() {
    glm::ivec2 room(std::numeric_limits<int>::max());
    for (GLFWmonitor* monitor : allMonitors()) {
        float scale = 1;
        glfwGetMonitorContentScale(monitor, &scale, nullptr);
        room = glm::min(room, glm::ivec2(glm::vec2(workAreaOf(monitor)) / std::max(scale, 1.0F)));
    }
    constexpr int barsHeight = 80; // it does not say what its panels and title bars take
    return {room.x, room.y - barsHeight};
}

} // namespace

Placement placementOf(GLFWwindow* window) {
    Placement place;
    glfwGetWindowPos(window, &place.corner.x, &place.corner.y);
    glfwGetWindowSize(window, &place.size.x, &place.size.y);
    return place;
}

Placement placementOf(GLFWmonitor* monitor) {
    Placement place;
    glfwGetMonitorPos(monitor, &place.corner.x, &place.corner.y);
    if (const GLFWvidmode* mode = glfwGetVideoMode(monitor))
        place.size = {mode->width, mode->height};
    return place;
}

GLFWmonitor* monitorUnder(GLFWwindow* window) {
    const Placement own = placementOf(window);
    GLFWmonitor* best = nullptr;
    int most = -1;
    for (GLFWmonitor* monitor : allMonitors()) {
        const Placement screen = placementOf(monitor);
        const glm::ivec2 shared = glm::max(
            glm::min(screen.corner + screen.size, own.corner + own.size) - glm::max(screen.corner, own.corner), 0);
        if (screen.size.x > 0 && shared.x * shared.y > most) {
            most = shared.x * shared.y;
            best = monitor;
        }
    }
    return best;
}

glm::ivec2 firstWindowSize() {
    glm::ivec2 room(1920, 1080);
    if (GLFWmonitor* primary = glfwGetPrimaryMonitor())
        room = glm::max(isWayland() ? roomOnEveryOutput() : workAreaOf(primary), glm::ivec2(640, 480));
#ifdef _WIN32
    room -= glm::ivec2(32, 96); // Windows neither shrinks nor centres a window so that its frame fits
#endif
    return glm::min(glm::max(glm::ivec2(1600, 900), room * 3 / 4), room);
}

} // namespace batten
