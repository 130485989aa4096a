#include "app/commands.h"
#include "app/crash_watch.h"
#include "app/load.h"
#include "app/stop_signals.h"
#include "app/window/glfw_window.h"
#include "gpu/checks/self_check.h"
#include "ui/files/importing.h"
#include "ui/interface.h"

#include <fmt/ranges.h>

namespace batten {

void runWindow(const Options& options) {
    std::vector<std::string> notes;
    Document document;
    bool asks = false;
    try {
        document = loadDocument(options, notes);
    } catch (const ChoiceError& error) {
        // Whoever opens a file from a desktop cannot add the flag that settles it, so the window asks.
        asks = options.isSourceAlone && options.source != "-" && withoutFlags(error.what()) != error.what();
        if (!asks)
            throw;
        warn(error.what());
        document = loadDocument({}, notes);
    }
    GlfwWindow window(GlfwWindow::Visibility::Shown);
    const Path path = options.path.value_or(Path::Vertex);
    Interface interface(window, std::move(document), path, UserFolders::usual());
    if (const std::string& told = interface.ui().work.message.text; !told.empty())
        notes.insert(notes.begin(), told);
    Renderer& renderer = interface.ui().renderer;
    const auto tell = [&](const std::string& note) {
        if (!note.empty())
            warn(notes.emplace_back(note));
    };
    tell(watchForCrashes(renderer, interface.ui().storage.folders.crashes));
    tell(chooseSoundPath(renderer, renderer.path()).value_or(""));
    if (!notes.empty())
        interface.ui().work.tell(fmt::format("{}", fmt::join(notes, "\n")));
    if (interface.ui().storage.folders.work.empty())
        interface.ui().storage.refusal = "There is no home folder to keep it in.";
    if (asks)
        openFile(interface.ui(), pathFromText(options.source));
    const DeferredStop deferred([&window] { window.interrupt(); });
    interface.run();
    if (!interface.ui().storage.failure.empty())
        warn("The work could not be kept. " + interface.ui().storage.failure);
}

} // namespace batten
