#include "app/run.h"

#include "app/headless.h"
#include "app/kinds.h"
#include "app/load.h"
#include "app/stop_signals.h"
#include "figure/asking.h"
#include "figure/captions.h"
#include "figure/inspector/page.h"
#include "io/lessons.h"
#include "io/scene_file.h"
#include "output/handout.h"

#include <csignal>

namespace batten {
namespace {

void draw(const Options& options, const Document& document, const Study& study) {
    const Scene& scene = document.scene();
    HeadlessRenderer headless(options.path.value_or(Path::Vertex));
    const auto renderer = [&]() -> Renderer& { return headless.get(); };
    if (options.command == Options::Command::Handout) {
        writeHandout(document, options.answers, pathFromText(options.output), headless.typeface(), renderer,
                     ignoreProgress);
        return;
    }
    if (const InspectorPage& wanted = pageNamed(options.figure.page);
        pageFor(wanted.name, scene.active()).name != wanted.name)
        throw UsageError(
            !wanted.needs.empty() && study.fit()
                ? fmt::format("The page \"{}\" needs {}.", wanted.name, wanted.needs)
                : fmt::format("The method {} has no page \"{}\".", scene.active().settings.method, wanted.name));
    if (options.question && !scene.question)
        warn("This step asks no question, so it is drawn as it is.");
    exportFigure(worded(options.question ? asked(scene) : scene, document.steps[document.index], study),
                 options.figure, pathFromText(options.output), headless.typeface(), renderer, ignoreProgress);
}

void runCommand(const Options& options) {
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
            print(fmt::format("{:<14} {}\n", name, plainWords(loadLesson(name).title)));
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
    else if (!study.error().empty() && options.command != Command::Handout)
        throw Error(study.error());

    if (options.command == Command::Save) {
        saveDocument(document, pathFromText(options.output));
    } else if (options.command == Command::Eval) {
        study.visit([&](const auto& own) { evaluate(options, scene.active(), own); });
    } else if (options.command == Command::Explain) {
        explain(options, scene, study);
    } else {
        draw(options, document, study);
    }
}

} // namespace

int runProgram(int count, char** arguments) {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a quota then fails a write, like a full disk, and does not kill the program
#endif
    try {
        watchStopSignals();
        if (const auto options = parseCommandLine({arguments + 1, arguments + count}))
            runCommand(*options);
        if (std::fflush(stdout) != 0)
            fail("Cannot write to standard output.");
        return 0;
    } catch (const std::bad_alloc&) {
        std::fputs("batten: There is not enough memory.\n", stderr);
        return 1;
    } catch (const std::exception& error) {
        warn(error.what(), dynamic_cast<const MultilineError*>(&error) ? LineBreaks::Kept : LineBreaks::Escaped);
        return dynamic_cast<const UsageError*>(&error) ? 2 : 1;
    }
}

} // namespace batten
