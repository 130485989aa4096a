#include "app/commands.h"
#include "app/glfw_window.h"
#include "app/load.h"
#include "gpu/self_check.h"
#include "ui/interface.h"

#include <fmt/ranges.h>

namespace batten {

void runWindow(const Options& options) {
    std::vector<std::string> notes;
    Document document = loadDocument(options, notes);
    GlfwWindow window(GlfwWindow::Visibility::Shown);
    const Path path = options.path.value_or(Path::Vertex);
    Interface interface(window, std::move(document), path, UserFolders::usual());
    if (const std::string& told = interface.ui().work.message.text; !told.empty())
        notes.insert(notes.begin(), told);
    if (const std::optional<std::string> note = chooseSoundPath(interface.ui().renderer, path)) {
        warn(*note);
        notes.push_back(*note);
    }
    if (!notes.empty())
        interface.ui().work.tell(fmt::format("{}", fmt::join(notes, "\n")));
    interface.run();
}

} // namespace batten
