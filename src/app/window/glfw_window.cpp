#include "app/window/glfw_window.h"

#include "app/window/glfw.h"
#include "gpu/gl.h"

namespace batten {
namespace {

std::string lastError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : "no reason given";
}

GlfwWindow& owner(GLFWwindow* window) {
    return *static_cast<GlfwWindow*>(glfwGetWindowUserPointer(window));
}

glm::ivec2 framebufferSize(GLFWwindow* window) {
    glm::ivec2 size;
    glfwGetFramebufferSize(window, &size.x, &size.y);
    return size;
}

void pointerMoved(GLFWwindow* window, double x, double y) {
    glm::ivec2 size;
    glfwGetWindowSize(window, &size.x, &size.y);
    owner(window).events.push_back(
        {Event::Kind::Move, Vec2(x, y) * Vec2(framebufferSize(window)) / Vec2(glm::max(size, 1))});
}

} // namespace

GlfwWindow::GlfwWindow(Visibility visibility) {
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE); // or relative paths would lead into the bundle
    if (!glfwInit())
        throw NoDisplay(fmt::format("There is no display to open a window on ({}). Start Batten from a desktop, or "
                                    "draw to a file with \"batten render SOURCE -o figure.png\".",
                                    lastError()));
    try {
        open(visibility);
    } catch (...) {
        wayland_.reset();
        glfwTerminate();
        throw;
    }
}

GlfwWindow::~GlfwWindow() {
    wayland_.reset();
    glfwTerminate();
}

void GlfwWindow::open(Visibility visibility) {
    const glm::ivec2 size = firstWindowSize();
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, visibility == Visibility::Shown);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // the projector keeps its picture while the lecturer reads notes
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Batten");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "batten");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "batten"); // the desktop file's name; GLFW 3.3 can set none
#endif
    for (const auto& [major, minor] : {std::pair(4, 1), {3, 3}}) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
        window_ = window_ ? window_ : glfwCreateWindow(size.x, size.y, "Batten", nullptr, nullptr);
    }
    if (!window_)
        fail("Batten needs OpenGL 3.3, which this display does not offer ({}). {}", lastError(), oldDriverAdvice);
    glfwMakeContextCurrent(window_);
    loadOpenGl(glfwGetProcAddress);
    wayland_ = WaylandSurface::of(window_);
    chooseSwapInterval();
    glfwSetWindowUserPointer(window_, this);
    listenToPointer();
    listenToKeyboard();
    listenToWindow();
}

/// On Wayland a swap that waits for the monitor never returns while the window is hidden, so `present` does the
/// waiting.
void GlfwWindow::chooseSwapInterval() {
    glfwSwapInterval(wayland_ ? 0 : 1);
}

void GlfwWindow::listenToPointer() {
    using Kind = Event::Kind;
    glfwSetCursorPosCallback(window_, pointerMoved);
    glfwSetCursorEnterCallback(window_, [](GLFWwindow* window, int entered) {
        Vec2 at = nowhere;
        if (entered || glfwGetMouseButton(window, 0) || glfwGetMouseButton(window, 1) ||
            glfwGetMouseButton(window, 2))
            glfwGetCursorPos(window, &at.x, &at.y);
        pointerMoved(window, at.x, at.y);
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int flags) {
        owner(window).keyboard_.onButton(flags);
        if (button < 3)
            owner(window).events.push_back({.kind = Kind::Button, .code = button, .down = action == GLFW_PRESS});
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* window, double x, double y) {
        owner(window).events.push_back({Kind::Wheel, {x, y}});
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        if (count > 0)
            owner(window).events.push_back({.kind = Kind::Drop, .path = paths[0]});
    });
}

void GlfwWindow::listenToKeyboard() {
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int scancode, int action, int flags) {
        owner(window).keyboard_.onKey(window, key, scancode, action, flags);
    });
    glfwSetCharCallback(window_,
                        [](GLFWwindow* window, unsigned character) { owner(window).keyboard_.onText(character); });
    glfwSetCharModsCallback(window_, [](GLFWwindow* window, unsigned character, int flags) {
        owner(window).keyboard_.onCharacter(character, flags);
    });
}

void GlfwWindow::listenToWindow() {
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* window) { owner(window).closing = true; });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { owner(window).redraw(); });
    glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* window, int, int) { owner(window).redraw(); });
    glfwSetWindowContentScaleCallback(window_, [](GLFWwindow* window, float, float) { owner(window).redraw(); });
    glfwSetWindowIconifyCallback(window_, [](GLFWwindow* window, int minimised) {
        owner(window).minimised_ = minimised == GLFW_TRUE;
        owner(window).redraw();
    });
}

void GlfwWindow::redraw() {
    unwatched_ = false;
    events.push_back({Event::Kind::Redraw});
}

glm::ivec2 GlfwWindow::size() const {
    return minimised_ || unwatched_ ? glm::ivec2(0) : framebufferSize(window_);
}

double GlfwWindow::scale() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return std::clamp(scale, 1.0F, 4.0F);
}

double GlfwWindow::seconds() const {
    return glfwGetTime();
}

void GlfwWindow::waitUntil(double seconds, const std::function<bool()>& done) {
    const double deadline = glfwGetTime() + seconds;
    glfwPollEvents();
    // GLFW also wakes for events that change nothing here.
    while (!done() && !isEnding() && glfwGetTime() < deadline)
        glfwWaitEventsTimeout(std::clamp(deadline - glfwGetTime(), 1e-4, 3600.0));
}

void GlfwWindow::wait(double seconds) {
    const auto isBackInSight = [&] { return unwatched_ && !wayland_->isFramePending(); };
    waitUntil(seconds, [&] { return !events.empty() || isBackInSight(); });
    if (isBackInSight())
        redraw();
}

void GlfwWindow::present() {
    constexpr double longestFrameSeconds = 0.25;
    if (minimised_ || unwatched_)
        return;
    if (wayland_) {
        waitUntil(longestFrameSeconds, [&] { return !wayland_->isFramePending(); });
        unwatched_ = wayland_->isFramePending();
        wayland_->announceFrame();
    }
    glfwSwapBuffers(window_);
}

std::string GlfwWindow::clipboard() {
    const char* text = glfwGetClipboardString(window_);
    return text ? text : "";
}

void GlfwWindow::setClipboard(const std::string& text) {
    glfwSetClipboardString(window_, text.c_str());
}

void GlfwWindow::setPresenting(bool presenting) {
    glfwSetInputMode(window_, GLFW_CURSOR, presenting ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_NORMAL);
    GLFWmonitor* told = wayland_ ? wayland_->monitor() : nullptr;
    if (presenting)
        fullScreen_.enter(window_, told ? told : monitorUnder(window_));
    else
        fullScreen_.leave(window_);
    chooseSwapInterval();
}

void GlfwWindow::setTitle(const std::string& title) {
    glfwSetWindowTitle(window_, title.c_str());
}

void GlfwWindow::askForAttention() {
    if (minimised_)
        glfwRestoreWindow(window_);
    if (!glfwGetWindowAttrib(window_, GLFW_FOCUSED))
        glfwRequestWindowAttention(window_);
}

void GlfwWindow::interrupt() {
    interrupted = true;
    glfwPostEmptyEvent();
}

} // namespace batten
