// The window under a window manager, Openbox.

#include "app/window/glfw.h"
#include "desktop.h"

#include <csignal>

using namespace batten;
using namespace batten::test;

namespace {

class WindowManager {
public:
    WindowManager() : process_(fork()) {
        if (process_ == 0) {
            setenv("XDG_CONFIG_HOME", folder_.path.c_str(), 1);
            setenv("XDG_CACHE_HOME", folder_.path.c_str(), 1);
            execlp("openbox", "openbox", "--sm-disable", "--startup",
                   fmt::format("touch '{}/ready'", folder_.path.string()).c_str(), nullptr);
            _exit(1);
        }
        REQUIRE(shell(folder_, "for try in $(seq 600); do test -e ready && exit; sleep 0.1; done; false").status ==
                0);
    }
    ~WindowManager() {
        kill(process_, SIGTERM);
        waitpid(process_, nullptr, 0);
        // Openbox leaves this behind, and GLFW 3.3.8 aborts if the window that it names is gone.
        shell(folder_, "xprop -root -remove _NET_SUPPORTING_WM_CHECK");
    }

    std::string titleInFront() const {
        return shell(folder_, "xdotool getwindowname $(xprop -root _NET_CLIENT_LIST_STACKING | sed 's/.* //')").out;
    }

private:
    Scratch folder_;
    pid_t process_;
};

void tell(const std::string& title, const std::string& command) {
    xdotool(fmt::format("search --sync --name '^{}$' {}", title, command));
}

} // namespace

TEST_CASE("a minimised window has no size, so nothing is drawn until it is back") {
    const WindowManager manager;
    GlfwWindow window(GlfwWindow::Visibility::Shown);
    tell("Batten", "windowactivate --sync");
    REQUIRE(eventually(window, [&] { return window.size().y > 0; }));
    tell("Batten", "windowminimize");
    CHECK(eventually(window, [&] { return window.size() == glm::ivec2(0); }));
    tell("Batten", "windowactivate");
    CHECK(eventually(window, [&] { return window.size().y > 0 && !window.events.empty(); }));
}

TEST_CASE("slides can come in front of a presentation, which keeps its picture and then returns to its place") {
    const WindowManager manager;
    GlfwWindow window(GlfwWindow::Visibility::Shown);
    tell("Batten", "windowactivate --sync windowsize --sync %1 800 500");
    REQUIRE(eventually(window, [&] { return window.size() == glm::ivec2(800, 500); }));
    const glm::ivec2 screen = placementOf(glfwGetPrimaryMonitor()).size;
    glfwCreateWindow(screen.x - 100, screen.y - 100, "Slides", nullptr, nullptr);

    tell("Batten", "windowactivate --sync");
    window.setPresenting(true);
    window.setPresenting(true);
    CHECK(eventually(window, [&] { return window.size() == screen && manager.titleInFront() == "Batten\n"; }));
    tell("Slides", "windowactivate --sync");
    CHECK(eventually(window, [&] { return manager.titleInFront() == "Slides\n"; }));
    window.wait(0);
    CHECK(window.size() == screen);

    window.setPresenting(false);
    CHECK(eventually(window, [&] { return window.size() == glm::ivec2(800, 500); }));
}
