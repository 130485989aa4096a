#include "figure/captions.h"
#include "io/lessons.h"
#include "io/scene_file.h"
#include "scene/editing/objects.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

struct Blackboard : Window {
    Blackboard() : Window(welcomeScene()) {}

    const Annotations& marks() { return scene().annotations; }
    Vec2 dot(std::size_t row) { return pixelOf(ui.object().points.positions[row]); }
    Rect labelRect(std::size_t i = 0) const { return ui.canvas.annotations.at(i).rect; }
    void scribble(const std::vector<Vec2>& pixels) {
        move(pixels[0]);
        button(0, true);
        for (const Vec2& pixel : pixels)
            move(pixel);
        button(0, false);
        settle();
    }
    void label(const Vec2& at, std::string_view words) {
        press('t', Shift);
        click(at);
        type(words);
        press(Enter);
        press(Escape);
    }
    void openLessonAt(const char* name, std::size_t step) {
        Document lesson = loadLesson(name);
        lesson.index = step - 1;
        adopt(ui, lesson);
        settle();
    }
};

} // namespace

TEST_CASE_FIXTURE(Blackboard,
                  "the pen follows every move of a slow frame, edits nothing, and a stroke is one undo") {
    const Scene before = scene();
    const std::vector<Vec2> path{dot(1), dot(1) + Vec2(40, 0), dot(1) + Vec2(40, 50), dot(1) + Vec2(-30, 50)};
    press('q');
    scribble(path);
    click(dot(2), 1); // which would remove the point
    REQUIRE(marks().size() == 1);
    REQUIRE(marks()[0].path.size() == path.size());
    for (std::size_t i = 0; i < path.size(); ++i)
        CHECK(glm::distance(pixelOf(marks()[0].path[i]), path[i]) < 2 * tidying);
    CHECK(scene().objects == before.objects);
    press('z', Shortcut);
    CHECK(scene() == before);
    press('y', Shortcut);
    CHECK(marks().size() == 1);

    click("tools/eraser");
    drag(path[1] + Vec2(-25, 25), path[1] + Vec2(60, 25)); // across the stroke, with neither end on it
    CHECK(marks().empty());
    press(Escape);
    CHECK(!controlNamed("tools"));
}

TEST_CASE_FIXTURE(Blackboard, "a stroke on the inspector keeps to its page") {
    const Vec2 middle = interface.inspector().rect.centre();
    const auto isInked = [&] {
        const std::vector<Polyline> lines = itemsOf<Polyline>(interface.inspector());
        return std::any_of(lines.begin(), lines.end(),
                           [&](const Polyline& line) { return glm::distance(line.points[0], middle) < 0.1; });
    };
    press('q');
    scribble({middle, middle + Vec2(60, 10)});
    CHECK(isInked());
    CHECK(readDocument(savedText(ui.work.document), "file").scene() == scene());
    click("tabs/matrix");
    CHECK(!isInked());
    click("tabs/tableau");
    click("tools/eraser");
    click(middle);
    CHECK(marks().empty());
}

TEST_CASE_FIXTURE(Blackboard, "labels and arrows keep to their point while it is moved and renumbered") {
    const Scene plain = scene();
    label(dot(2), "the third");
    REQUIRE(marks().size() == 1);
    CHECK(marks()[0].text == "the third");
    CHECK(scene().objects == plain.objects); // none of the letters was a shortcut
    press('z', Shortcut);
    CHECK(marks().empty());
    press('y', Shortcut);
    press('v');
    drag(dot(2) + Vec2(120, -70), dot(2) + Vec2(4, -3));
    press(Escape);
    REQUIRE(marks().size() == 2);
    CHECK((!marks()[1].spot.tie && marks()[1].head.tie));

    const Vec2 beside = labelRect().low - dot(2);
    drag(dot(2), dot(2) + Vec2(-30, 40));
    const Vec third = ui.object().points.positions[2];
    CHECK(glm::distance(labelRect().low - dot(2), beside) < 0.01);
    click(dot(0), 1);
    CHECK((marks()[0].spot.tie->row == 1 && marks()[1].head == marks()[0].spot && marks()[0].spot.at == third));
    press('z', Shortcut);
    CHECK(marks()[0].spot.tie->row == 2);
    click(dot(2), 1);
    CHECK(marks()[0].spot == Spot{third});
}

TEST_CASE_FIXTURE(Blackboard, "a label goes where it is dragged, is retyped by a click, and goes with its words") {
    for (const Vec2& at : {dot(1), dot(1) + Vec2(200, 130)}) {
        label(at, "peak");
        const Rect was = labelRect();
        for (const Vec2& by : {Vec2(-25, 12), Vec2(-70, 60)}) {
            const Rect from = labelRect();
            drag(from.centre(), from.centre() + by);
            CHECK(glm::distance(labelRect().centre(), from.centre() + by) < 1);
        }
        click(labelRect().centre());
        typeInto("label/text", "the highest point\n");
        CHECK((marks().size() == 1 && labelRect().width() > 2 * was.width()));
        click(labelRect().centre());
        typeInto("label/text", " \n");
        CHECK(marks().empty());
    }
    CHECK(ui.object().points == welcomeScene().active().points);
}

TEST_CASE_FIXTURE(Blackboard, "in front of a class the pen is play, until it is kept in the step") {
    openLessonAt("bezier", 1);
    press(F5);
    const Vec2 middle = ui.canvas.camera.middle;
    hover({20, middle.y});
    click("edge/pen");
    scribble({middle, middle + Vec2(50, 20)});
    CHECK(wordsInForce(ui.work.document.step(), ui.work.study()) == 0);
    press('z', Shortcut);
    CHECK(marks().empty());
    scribble({middle, middle + Vec2(50, 20)});
    click("tools/keep");
    scribble({middle, middle + Vec2(-50, 20)});
    press('r');
    CHECK(marks().size() == 1);
    press(Escape);
    CHECK((ui.work.presenting && ui.pointing.tool == Tool::None));
}

TEST_CASE_FIXTURE(Blackboard, "what is written beside an answer is held back with it") {
    openLessonAt("aitken", 4);
    REQUIRE(ui.work.isAsking());
    const Vec2 middle = ui.canvas.camera.middle;
    type("qq"); // a key comes twice while a question is open
    scribble({middle, middle + Vec2(50, 20)});
    press(Escape);
    press(PageDown);
    label(middle + Vec2(0, 90), "it is 42");
    CHECK(ui.canvas.annotations.size() == 2);
    press(PageUp);
    REQUIRE(ui.canvas.annotations.size() == 1);
    for (const Text& text : itemsOf<Text>(ui.canvas.drawing))
        CHECK(!mentions(text.text, "42"));
    type("qq");
    click("tools/clear");
    CHECK((marks().size() == 1 && marks()[0].text == "it is 42"));
}

TEST_CASE_FIXTURE(Blackboard, "annotations are saved whole, and the thousand and first is refused") {
    label(dot(0), "start");
    press('q');
    choose("tools/colour", "green");
    scribble({dot(1), dot(2), dot(3)});
    click("tools/arrow");
    drag(dot(0), dot(3));
    const Scratch folder;
    saveDocument(ui.work.document, folder.path / "marks.json");
    const Document read = readDocument(readFile(folder.path / "marks.json"), "marks");
    CHECK((read.scene() == scene() && marks().size() == 3 && marks()[2].hue == Hue::Green));

    while (marks().size() < limits::annotations)
        scene().annotations.append(marks()[1]);
    drag(dot(0), dot(2));
    CHECK((marks().size() == limits::annotations && mentions(ui.work.message.text, "at most 1000")));
}

TEST_CASE("an annotation that cannot be read is refused with its cause") {
    const auto errorIn = [](std::string_view annotation) {
        return errorOf([&] {
            readDocument(fmt::format(R"({{"format": "batten", "version": 2, "steps": [{{"annotations": [{}], )"
                                     R"("objects": [{{"points": [[0, 0], [1, 1]]}}]}}]}})",
                                     annotation),
                         "x");
        });
    };
    CHECK(errorIn(R"({"label": "a", "at": {"point": 1}})") == "");
    for (const auto& [annotation, cause] : std::vector<std::pair<std::string_view, std::string_view>>{
             {R"({"label": "a", "at": {"point": 2}})", "point 2 of object 1"},
             {R"({"label": "a", "at": {"object": 2, "point": 0}})", "object 2"},
             {R"({"label": "a"})", R"(with "at")"},
             {R"({"label": "a", "at": [0, 0], "stroke": [[0, 0]]})", "one of"},
             {R"({"stroke": []})", "one place or more"},
             {R"({"stroke": [[1e300, 0]]})", "stroke"},
             {R"({"arrow": [[0, 0]]})", "[tail, head]"},
             {R"({"arrow": [[0, 0], [1, 1]], "colour": "puce"})", "puce"}}) {
        const std::string error = errorIn(annotation);
        CHECK_MESSAGE(mentions(error, cause), error);
    }
}

TEST_CASE("a tie follows its object when another is deleted") {
    Scene scene = twoCurvesAndSurface();
    const Spot spot = Spot::on(scene.objects, 1, 2);
    Scene without = scene;
    removeObject(without, 0);
    CHECK(spot.following(without.objects) == Spot::on(without.objects, 0, 2));
    removeObject(scene, 1);
    CHECK(spot.following(scene.objects) == Spot{spot.at});
}
