#include "random/round_trips.h"

#include "figure/asking.h"
#include "support/scenes.h"

namespace batten::test {
namespace {

Scene withViewsOf(Scene scene, const Scene& other) {
    ViewState& viewState = scene.viewState;
    if (!viewState.view && other.viewState.view)
        viewState.view = framing(scene, Study(scene));
    if (const Scene question = asked(scene); !viewState.questionView && other.viewState.questionView)
        viewState.questionView = framing(question, Study(question), viewState.view.value_or(View()));
    return scene;
}

void requireSame(const Scene& one, const Scene& other) {
    const Scene a = withViewsOf(one, other), b = withViewsOf(other, one);
    if (a != b) // as text, which shows where they differ
        REQUIRE(savedText(Document(a)) == savedText(Document(b)));
    REQUIRE(a == b);
}

void finishInput(Window& window) {
    do
        window.frame(0);
    while (!window.host.events.empty() || window.ui.job);
}

} // namespace

void requireSame(const Contents& one, const Contents& other) {
    REQUIRE(one.title == other.title);
    REQUIRE(one.steps.size() == other.steps.size());
    for (std::size_t i = 0; i < one.steps.size(); ++i) {
        INFO("step ", i + 1);
        const Step &a = one.steps[i], &b = other.steps[i];
        requireSame(a.scene, b.scene);
        requireSame(a.start, b.start);
        REQUIRE(
            (a.caveats == b.caveats && a.addsPoints == b.addsPoints && a.givesNothingAway == b.givesNothingAway));
    }
}

void saveAndOpen(Window& window, const std::filesystem::path& path) {
    Browser* browser = std::exchange(window.host.webBrowser, nullptr); // which would hand the file over
    window.ui.work.stop();
    finishInput(window);
    const Document before = window.ui.work.document;
    before.origin->digest = digestOfFile(path);
    saveTo(window.ui, path);
    finishInput(window);
    REQUIRE(window.ui.work.document.unsaved() == Difference::None);
    openFile(window.ui, path);
    finishInput(window);
    REQUIRE(window.ui.work.document.origin != before.origin);
    requireSame(before, window.ui.work.document);
    window.host.webBrowser = browser;
}

void reload(Window& window) {
    Ui& ui = window.ui;
    window.interface.keepEverything();
    const Document before = ui.work.document;
    if (const std::optional<KeptWork> copy = ui.storage.autosave.find(pathFromText(before.origin->copy.path))) {
        readWork(ui, *copy, ignoreProgress);
        requireSame(before, ui.work.document);
    } else if (!before.origin->lesson.empty() && before.unsaved() == Difference::None) {
        requireSame(before, loadLesson(before.origin->lesson));
    } else {
        FAIL("the document has no automatic copy");
    }
}

void undoAndRedo(Window& window) {
    Ui& ui = window.ui;
    ui.work.stop();
    finishInput(window);
    const Document before = ui.work.document;
    if (!commandNamed("edit/undo").isEnabled(ui))
        return;
    commandNamed("edit/undo").run(ui);
    const Document undone = ui.work.document;
    finishInput(window);
    if (!ui.work.history.canRedo()) { // drawing has made an edit of its own, and this shows which
        INFO("after undo");
        requireSame(undone, ui.work.document);
    }
    commandNamed("edit/redo").run(ui);
    finishInput(window);
    REQUIRE((ui.work.document.index == before.index && ui.work.document.origin == before.origin));
    requireSame(before, ui.work.document);
}

} // namespace batten::test
