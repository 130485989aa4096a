// Typing a function, and making a lesson, by real events.

#include "io/scene_file.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("a slip in a typed function is placed, and the graph from before the typing stays") {
    Window window(welcomeScene());
    window.press('f', Shift);
    window.press('a', Shortcut);
    const PointSet before = window.ui.object().points;
    window.type("x^2+sine(x)");
    CHECK(window.ui.object().points == before);
    CHECK(mentions(window.ui.panel.functionDraft.problem, "sine"));
    CHECK(window.ui.panel.functionDraft.place->first == 4);
    for (const int key : {Left, Left, Left, Backspace, Enter})
        window.press(key);
    CHECK(window.ui.panel.functionDraft.problem.empty());
    CHECK(window.ui.object().points.positions.back().y == 1 + std::sin(1));
    CHECK(mentions(wordsIn(window.interface.inspector()), "Largest error"));
    window.press('z', Shortcut);
    CHECK(window.ui.panel.functionDraft.formula != "x^2+sin(x)");
}

TEST_CASE("a caption wraps in its field, and keeps only the line ends that were typed") {
    Window window(welcomeScene());
    window.press('l', Shortcut);
    window.click("editor/step-1/caption");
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
        window.choose("menus/lessons", "duplicate-step");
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
    REQUIRE(later.ui.dialogs.gallery.cards.front().isOwn);
    later.click("dialog/gallery/own:" + fullName(folder.path / "mine.json"));
    CHECK((later.ui.work.document.title == "Week 3" && later.ui.work.document.index == 0));
}

TEST_CASE("while the editor is open, what is on the screen is the step") {
    Window window(welcomeScene());
    const Document& lesson = window.ui.work.document;
    window.paste("0 1\n1 3\n2 2\n3 5\n4 4\n");
    const PointSet table = window.scene().active().points;
    window.choose("menus/lessons", "edit");
    window.click("editor/title");
    window.type("rain\n");
    window.press('l', Shortcut);
    window.press('4');
    window.scene().caption = "A spline";
    window.press('+');
    window.press('r');
    const Scene second = window.scene();
    window.press('l', Shortcut);
    window.choose("menus/lessons", "edit");

    const Document saved = readDocument(savedText(lesson), "file");
    REQUIRE((saved.title == "rain" && saved.steps.size() == 3 && !saved.isPlayed()));
    CHECK((saved.steps[0].start.active().points == table &&
           saved.steps[0].start.active().settings.method == "aitken"));
    CHECK((saved.steps[1].start == second && second.active().settings.method == "catmull-rom"));

    // Outside it, changes are play.
    window.press(PageUp);
    window.press('2');
    window.press('-');
    window.press('r');
    CHECK(window.scene() == second);
}

TEST_CASE("the editor asks before play becomes part of the lesson") {
    Window window(loadLesson("b-spline"));
    const Scene made = window.scene();
    window.press('+');
    const Scene played = window.scene();
    window.press(PageDown);
    window.choose("menus/lessons", "edit");
    CHECK(window.ui.dialogs.confirmation.text.starts_with("Step 1 has"));
    const Step& first = window.ui.work.document.steps[0];
    SUBCASE("Cancel") {
        window.answer("cancel");
        CHECK((!window.ui.work.editingLesson && first.scene == played && first.start == made));
    }
    SUBCASE("Reset") {
        window.answer("reset");
        CHECK((window.ui.work.editingLesson && first.scene == made && window.ui.work.document.isBuiltIn()));
    }
    SUBCASE("Keep, which undo takes back") {
        window.answer("keep");
        CHECK((window.ui.work.editingLesson && first.start == played && !window.ui.work.document.isBuiltIn()));
        window.press('z', Shortcut);
        CHECK((!window.ui.work.editingLesson && window.ui.work.document.steps[0].start == made));
    }
}

TEST_CASE("a question's view follows other data, pasted or dragged") {
    Window window(lessonAt("exercises", 2));
    window.choose("menus/lessons", "edit");
    const auto allInSight = [&] {
        window.ui.work.setAsking(true);
        window.settle();
        const std::vector<Vec> points = window.scene().active().points.positions.toVector();
        return std::all_of(points.begin(), points.end(), [&](const Vec& point) {
            return window.ui.canvas.camera.viewport.contains(window.pixelOf(point));
        });
    };
    REQUIRE(allInSight());
    window.paste("1900 76\n1930 123\n1960 179\n1990 249\n");
    CHECK(allInSight());
    window.ui.work.setAsking(false);
    window.scene().active().points.positions.set(0, {1500, -300, 0});
    window.settle();
    CHECK(allInSight());
}

TEST_CASE("presenting puts the editor away, asks the questions, and brings it back") {
    Window window(loadLesson("convergence"));
    Workspace& work = window.ui.work;
    window.choose("menus/lessons", "edit");
    window.press(F5);
    CHECK((work.isAsking() && !work.editingLesson));
    window.press(PageDown);
    window.press(PageDown);
    CHECK((work.document.index == 1 && work.isAsking()));
    window.type("4");
    window.press(Escape);
    CHECK(work.guess().empty());
    CHECK((work.editingLesson && work.document.unsaved() == Difference::None));
}

TEST_CASE("undo and redo leave a view that was kept on another step, and a zoom in the editor is one edit") {
    Window window(lessonAt("b-spline", 2));
    const Document& lesson = window.ui.work.document;
    window.choose("menus/lessons", "edit");
    window.press('4');
    window.press(PageUp);
    const Scene unzoomed = window.scene();
    window.type("+++");
    const std::string before = savedText(lesson);
    window.press('z', Shortcut);
    CHECK(lesson.steps[0].start == unzoomed);
    window.press('z', Shortcut);
    CHECK(lesson.steps[1].start.active().settings.method == "b-spline");
    window.press('y', Shortcut);
    window.press('y', Shortcut);
    CHECK(savedText(lesson) == before);
}

TEST_CASE("undo, after a turn of the wheel while typing, takes back the zoom and leaves the words") {
    Window window(welcomeScene());
    window.press('l', Shortcut);
    window.click("editor/step-1/caption");
    window.type("a dog");
    const Scene typed = window.scene();
    window.hover({600, 300});
    window.host.events.push_back({Event::Kind::Wheel, {0, 2}});
    window.settle();
    REQUIRE(window.scene() != typed);
    window.press('z', Shortcut);
    CHECK(window.scene() == typed);
}

TEST_CASE("a caption that quotes the point at t has it in sight, and a graph's x is given in a question") {
    Scene scene = functionScene("x^3", "cubic-spline", 5);
    scene.viewState = {.cursor = 0.75, .page = page::none};
    scene.caption = "It is {y-at-t}.";
    scene.question =
        Question{.caption = "At {x-at-t}, is it {y-at-t}", .holds = {Held::Number}, .number = "y-at-t"};
    Window window(scene);
    const auto hasDot = [&] {
        const std::vector<Hotspot>& spots = window.ui.canvas.drawing.hotspots;
        return std::any_of(spots.begin(), spots.end(),
                           [](const Hotspot& spot) { return spot.focus.kind == Focus::Kind::Cursor; });
    };
    CHECK((mentions(wordsIn(window.ui.canvas.drawing), "|At 0.5, is it ?|") && !hasDot()));
    window.press(PageDown);
    CHECK(hasDot());
}

TEST_CASE("merely showing the editor changes no question, even one about an entry that has gone") {
    Document lesson = lessonAt("aitken", 4);
    lesson.scene().question->place = 7;
    lesson.step().start = lesson.scene();
    Window window(lesson);
    window.choose("menus/lessons", "edit");
    CHECK((window.ui.work.editingLesson && window.ui.work.document.unsaved() == Difference::None));
}

TEST_CASE("the editor leaves the panel as it is, down to its buttons") {
    Scene scene = welcomeScene();
    duplicateObject(scene);
    Window window(scene);
    const auto panel = [&] {
        std::vector<Color> pixels = window.screen.pixels(), left;
        for (std::size_t i = 0; i < pixels.size(); ++i)
            if (double(i % 1280) < window.ui.canvas.drawing.rect.low.x)
                left.push_back(pixels[i]);
        return left;
    };
    const std::vector<Color> before = panel();
    window.press('l', Shortcut);
    CHECK((panel() == before));
    window.click("panel/objects/duplicate");
    CHECK((window.scene().objects.size() == 3 && window.ui.work.document.steps.size() == 1));
}

TEST_CASE("a field keeps any character that is pasted or typed") {
    const std::string words = "Let 𝑥 be 𝜋 😀 㐀 é";
    Window window(welcomeScene());
    window.press('l', Shortcut);
    for (const char* field : {"editor/step-1/caption", "editor/title"}) {
        window.click(field);
        window.press('a', Shortcut);
        window.paste(words);
        window.host.events.push_back({.kind = Event::Kind::Text, .code = 0x1D6FC});
        window.press('a', Shortcut);
        window.press('c', Shortcut);
        CHECK(window.host.copied == words + "𝛼");
        window.press(Escape);
    }
    CHECK((window.scene().caption == words + "𝛼" && window.ui.work.document.title == words + "𝛼"));
    CHECK((plainLetter(U'𝑥') == U'x' && plainLetter(U'𝜋') == U'π' && plainLetter(U'𝛀') == U'Ω' &&
           plainLetter(U'𝟗') == U'9'));
}
