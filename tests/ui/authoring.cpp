// Typing a function, and making a lesson, by real events.

#include "io/scene_file.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("a slip in a typed function is placed, and the last good curve stays") {
    Window window(welcomeScene());
    window.press('f', Shift);
    window.press('a', Shortcut);
    window.type("x^2+sine(x)");
    CHECK(window.ui.object().function()->formula.text() == "x^2");
    CHECK(mentions(window.ui.functionDraft.problem, "sine"));
    CHECK(window.ui.functionDraft.place->first == 4);
    for (const int key : {Left, Left, Left, Backspace, Enter})
        window.press(key);
    CHECK(window.ui.functionDraft.problem.empty());
    CHECK(window.ui.object().points.positions.back().y == 1 + std::sin(1));
    CHECK(mentions(wordsIn(window.interface.sheet()), "Largest error"));
    window.press('z', Shortcut);
    CHECK(window.ui.functionDraft.formula != "x^2+sin(x)");
}

TEST_CASE("a caption wraps in its field, and keeps only the line ends that were typed") {
    Window window(welcomeScene());
    window.press('l', Shortcut);
    window.click({120, 285});
    const std::string words = "one two three four five six seven eight nine ten eleven twelve\nthirteen";
    window.type(words);
    CHECK(window.scene().caption == words);
    window.press(Home, Shortcut);
    window.type("zero ");
    for (const int key : {Right, Right, Right, Enter, Escape})
        window.press(key);
    CHECK(window.scene().caption == "zero one\n" + words.substr(3));
}

TEST_CASE("a duplicate keeps the question, a new step does not, and a saved lesson is in the next gallery") {
    const Scratch folder;
    const UserFolders folders{folder.path, folder.path / "work"};
    {
        Window window(Document(welcomeScene()), {1280, 720}, folders);
        Workspace& work = window.ui.work;
        window.press('l', Shortcut);
        window.scene().question = Question{.holds = {Held::Curve}};
        window.settle();
        work.duplicateStep();
        window.press('l', Shortcut);
        REQUIRE(work.document.steps.size() == 3);
        CHECK((work.document.steps[0].scene.question && work.document.steps[1].scene.question &&
               !window.scene().question));
        work.document.title = "Week 3";
        saveTo(window.ui, folder.path / "mine.json");
        window.settle();
    }
    Window later(Document(welcomeScene()), {1280, 720}, folders);
    later.press('l');
    REQUIRE(later.ui.gallery.lessons.front().isOwn);
    later.click({200, 160});
    CHECK(later.ui.work.document.title == "Week 3");
}
