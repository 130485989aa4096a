#include "app/commands.h"
#include "app/glfw_window.h"
#include "app/load.h"
#include "ui/interface.h"

#include <fmt/ranges.h>

namespace batten {

void runWindow(const Options& options) {
    std::vector<std::string> notes;
    Document document = loadDocument(options, notes);
    GlfwWindow window(GlfwWindow::Visibility::Shown);
    Interface interface(window, std::move(document), options.path.value_or(Path::Vertex), UserFolders::usual());
    if (!notes.empty())
        interface.ui().work.tell(fmt::format("{}", fmt::join(notes, "\n")));
    interface.run();
}

} // namespace batten
