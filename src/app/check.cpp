#include "app/commands.h"
#include "app/crash_watch.h"
#include "app/headless.h"
#include "app/window/glfw_window.h"
#include "gpu/checks/self_check.h"

namespace batten {

bool checkMachine() {
    // The lecture will be in a window, and a context with no display may come from another driver.
    std::optional<GlfwWindow> window;
    std::optional<HeadlessContext> headless;
    try {
        window.emplace(GlfwWindow::Visibility::Hidden);
    } catch (const NoDisplay&) {
        headless.emplace();
    }
    const Typeface typeface;
    Renderer renderer(typeface);
    if (const std::string note = watchForCrashes(renderer, UserFolders::usual().crashes); !note.empty())
        warn(note);
    const DriverCheck report = checkDriver(renderer);
    print(fmt::format("Batten {}, {}\n{}", BATTEN_VERSION,
                      window ? "in a window" : "with no display (a window may get another driver)", report.text()));
    return report.drawsTruly();
}

} // namespace batten
