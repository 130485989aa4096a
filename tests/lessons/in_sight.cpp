// What a caption points at can be seen from the back row, and what it invites has a handle on the screen.

#include "curves/analysis/shape.h"
#include "lessons/lecture.h"
#include "scene/curve/function_edits.h"
#include "support/drawings.h"
#include "support/scenes.h"

using namespace batten;
using namespace batten::test;
using Kind = Focus::Kind;

namespace {

/// In pixels, the lengths of the comb's teeth that stand on a place. Each side of a join has one.
std::vector<double> teethAt(const Ui& ui, const Vec& place) {
    const Vec2 foot = ui.canvas.camera.project(place).value();
    std::vector<double> lengths;
    for (const Polyline& line : itemsOf<Polyline>(ui.canvas.drawing))
        if (line.stroke.color == ui.theme().purple.toward(ui.theme().paper, 0.3) &&
            glm::distance(line.points[0], foot) < 0.01)
            lengths.push_back(glm::distance(line.points[0], line.points.back()));
    return lengths;
}

} // namespace

TEST_CASE_FIXTURE(Lecture, "the comb of a letter jumps visibly wherever a straight stroke runs into a curve") {
    open("letters", 4);
    int joins = 0;
    const Curve curve = shown().curve();
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Piece before = curve.piece(i), after = curve.piece((i + 1) % curve.pieceCount());
        if (joinAfter(curve, i).geometric != 1 || before.degree() == after.degree())
            continue;
        const std::vector<double> teeth = teethAt(ui, before.end());
        REQUIRE_FALSE(teeth.empty());
        CHECK(*std::max_element(teeth.begin(), teeth.end()) > 30);
        ++joins;
    }
    CHECK(joins == 4);
}

TEST_CASE_FIXTURE(Lecture, "a word that is typed in letters stays in the lesson, with its comb") {
    open("letters", 4);
    const Scene before = scene();
    press('w');
    type("Ho\n");
    CHECK((ui.work.document.title == loadLesson("letters").title && scene().objects.size() == 3 && words() == 0));
    CHECK_FALSE(teethAt(ui, scene().objects[1].points.positions[0]).empty());
    press('r');
    CHECK(scene() == before);
}

TEST_CASE_FIXTURE(Lecture,
                  "a click inside another letter picks it, and one on the paper adds no spike, at a desk too") {
    for (const bool presenting : {true, false}) {
        open("letters", 2);
        const ObjectList before = scene().objects;
        REQUIRE(ui.work.presenting == presenting);
        const Box letter = ui.work.study().pointsOf(1).pointIndex().bounds();
        click(pixelOf({letter.high.x, letter.centre().y, 0}) - Vec2(14, 0));
        CHECK(scene().objects.activeIndex() == 1);
        click(pixelOf({letter.centre().x, letter.high.y, 0}) - Vec2(0, 50));
        CHECK(scene().objects.sameObjects(before));
        press(Escape);
    }
}

TEST_CASE_FIXTURE(Lecture, "every point of the lattice bends the ball by a third of its own drag or more") {
    for (std::size_t row = 0; row < 8; ++row) {
        open("tricubic", 5);
        REQUIRE(shown().count() == 8);
        const Shown before = pull(Kind::Point, row, {90, 0}), after = shown();
        double moved = 0;
        for (int k = 0; k < 400; ++k) {
            const Vec2 place(k % 20 / 20.0, double(k - k % 20) / 380);
            moved = std::max(moved, glm::distance(pixelOf(before.whole.as<VolumeStudy>()->volume()->onBall(place)),
                                                  pixelOf(after.whole.as<VolumeStudy>()->volume()->onBall(place))));
        }
        CHECK((moved > 30 && words() == 0));
    }
}

TEST_CASE_FIXTURE(Lecture, "conics has its weight in sight, and calls a circle a circle") {
    open("conics", 3);
    pull(Kind::Weight, 1, {0, 15});
    CHECK((shown().curve().piece(0).weight(1) < 1.8 && words() == 0));
    open("conics", 1);
    pull(Kind::Weight, 1, {0, 9});
    CHECK((mentions(wordsIn(ui.canvas.drawing), "|circle|") && ui.work.worded().title == "A circle"));
}

TEST_CASE_FIXTURE(Lecture, "an inner knot stops short of either end") {
    for (const double edge : {0.0, 1023.0}) {
        open("knots", 1);
        const Curve before = shown().curve();
        const Vec2 knot = find(interface.inspector(), Kind::Knot, 5);
        drag(knot, {edge, knot.y});
        const Curve after = shown().curve();
        CHECK((after.start() == before.start() && after.end() == before.end() && gap(before, after) > 0.1));
        CHECK((words() == 0 && ui.work.message.secondsLeft <= 0));
    }
}

TEST_CASE("a method's caption invites only drags that are on the screen") {
    const std::array<std::pair<const char*, Flags<Kind>>, 5> handles{
        {{"Drag t", {Kind::Cursor}},
         {"Drag a square", {Kind::Control}},
         {"Drag an arrow", {Kind::Leaving, Kind::Acceleration}},
         {"Drag a knot", {Kind::Knot}},
         {"Drag a node", {Kind::Point}}}};
    Window window(welcomeScene());
    std::set<std::string> seen;
    for (const Method& method : methods()) {
        for (Scene scene : {welcomeScene(), functionScene("sin(3*x)", "aitken", 5)}) {
            if (!method.makesCurve())
                continue;
            chooseMethod(scene, method.name);
            adopt(window.ui, Document(scene));
            window.settle();
            const std::string caption = captionOf(scene, window.ui.work.study());
            std::vector<Hotspot> spots = window.ui.canvas.drawing.hotspots;
            spots.insert(spots.end(), window.interface.inspector().hotspots.begin(),
                         window.interface.inspector().hotspots.end());
            for (const auto& handle : handles) {
                if (!mentions(caption, handle.first))
                    continue;
                seen.insert(handle.first);
                const auto fits = [&](const Hotspot& spot) { return handle.second.has(spot.focus.kind); };
                CHECK_MESSAGE(std::any_of(spots.begin(), spots.end(), fits), caption);
            }
        }
    }
    CHECK(seen.size() == handles.size());
}
