#pragma once

#include "app/window/full_screen.h"
#include "app/window/keyboard.h"
#include "app/window/wayland_surface.h"
#include "curves/support/error.h"

#include <functional>

namespace batten {

/// NoDisplay is the error of finding no display to open a window on.
class NoDisplay : public Error {
public:
    using Error::Error;
};

/// A GlfwWindow is a window with a current OpenGL context: 4.1 core where there is one, and otherwise 3.3.
class GlfwWindow : public Host {
public:
    enum class Visibility { Shown, Hidden };

    /// Opens the window, or throws with what is wrong and what to do about it.
    explicit GlfwWindow(Visibility visibility);
    GlfwWindow(const GlfwWindow&) = delete;
    GlfwWindow& operator=(const GlfwWindow&) = delete;
    ~GlfwWindow() override;

    /// The size is zero while the window is minimised or, on Wayland, out of sight.
    glm::ivec2 size() const override;
    double scale() const override;
    double seconds() const override;
    void wait(double seconds) override;
    void present() override;
    std::string clipboard() override;
    void setClipboard(const std::string& text) override;
    void setPresenting(bool presenting) override;
    void setTitle(const std::string& title) override;
    void askForAttention() override;

    /// Sets `interrupted` and ends any wait. Any thread may call it.
    void interrupt();

private:
    void open(Visibility visibility);
    void chooseSwapInterval();
    void listenToPointer();
    void listenToKeyboard();
    void listenToWindow();
    void redraw();
    void waitUntil(double seconds, const std::function<bool()>& done);

    GLFWwindow* window_ = nullptr;
    Keyboard keyboard_{events};
    FullScreen fullScreen_;
    std::unique_ptr<WaylandSurface> wayland_;
    bool minimised_ = false;
    /// Wayland does not tell of minimising. Its compositor just stops asking for frames.
    bool unwatched_ = false;
};

} // namespace batten
