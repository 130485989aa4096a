#include "app/headless.h"
#include "app/kinds.h"
#include "app/load.h"
#include "figure/captions.h"
#include "figure/sheets/sheet.h"
#include "io/lessons.h"
#include "io/scene_file.h"

#include <csignal>

namespace batten {
namespace {

void run(const Options& options) {
    using Command = Options::Command;
    if (options.command == Command::Window) {
        runWindow(options);
        return;
    }
    if (options.command == Command::Check) {
        if (!checkMachine())
            fail("The check failed.");
        return;
    }
    if (options.command == Command::Lessons) {
        for (const std::string& name : lessonNames())
            print(fmt::format("{:<14} {}\n", name, loadLesson(name).title));
        return;
    }
    std::vector<std::string> notes;
    const Document document = loadDocument(options, notes);
    const Scene& scene = document.scene();
    const Study study(scene);
    for (const std::vector<std::string>& list : {notes, study.warnings()})
        for (const std::string& note : list)
            warn(note);
    if (options.command == Command::Save || options.command == Command::Render)
        requireDrawable(scene, study);
    else if (!study.error().empty())
        throw Error(study.error());

    if (options.command == Command::Save) {
        saveDocument(document, pathFromText(options.output));
    } else if (options.command == Command::Eval) {
        study.visit([&](const auto& own) { evaluate(options, scene.active(), own); });
    } else if (options.command == Command::Explain) {
        JsonWriter json = study.visit([&](const auto& own) { return explain(options, scene.active(), own); });
        json.member("objects", scene.objects.size());
        json.finish();
    } else {
        if (!suits(options.figure.sheet, scene.active().method()))
            throw UsageError(fmt::format("The method {} has no page \"{}\".", scene.active().settings.method,
                                         entryFor(sheetNames, options.figure.sheet).name));
        HeadlessRenderer renderer(options.path.value_or(Path::Vertex));
        exportFigure(
            worded(scene, document.steps[document.index], study), options.figure, pathFromText(options.output),
            renderer.typeface(), [&]() -> Renderer& { return renderer.get(); }, ignoreProgress);
    }
}

} // namespace
} // namespace batten

int main(int count, char** arguments) {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a quota then fails a write, like a full disk, and does not kill the program
#endif
    try {
        if (const auto options = batten::parseCommandLine({arguments + 1, arguments + count}))
            batten::run(*options);
        if (std::fflush(stdout) != 0)
            batten::fail("Cannot write to standard output.");
        return 0;
    } catch (const std::bad_alloc&) {
        std::fputs("batten: There is not enough memory.\n", stderr);
        return 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "batten: %s\n", error.what());
        return dynamic_cast<const batten::UsageError*>(&error) ? 2 : 1;
    }
}
