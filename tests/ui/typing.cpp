// Numbers as they are typed and dragged: the value is the one that is shown, and a slip loses nothing.

#include "curves/methods/b_spline.h"
#include "figure/curve/subject.h"
#include "figure/inspector/point_table.h"
#include "scene/editing/edits.h"
#include "scene/point_columns.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

#include <numbers>

using namespace batten;
using namespace batten::test;

namespace {

Scene drugScene(std::string_view method, PageName sheet) {
    Scene scene = sceneOf(drugLevels(), method);
    scene.active().settings.spacing = Spacing::X;
    scene.viewState.page = sheet;
    return scene;
}

std::string textLeftIn(const Window& window) {
    return window.ui.kit.drafts.size() == 1 ? window.ui.kit.drafts.begin()->second.text : "";
}

double tOf(Window& window) {
    return CurveSubject({window.scene(), window.ui.work.study()}).t();
}

} // namespace

TEST_CASE("a cell of the points takes any constant formula, and keeps text that is none") {
    Window window(drugScene("cubic-spline", page::points));
    const auto y = [&] { return window.ui.object().points.positions[0].y; };
    for (const auto& [text, value] : {std::pair("-7/6\n", -7.0 / 6),
                                      {"2pi\n", 2 * std::numbers::pi},
                                      {"sqrt(2)/2\n", std::sqrt(2) / 2},
                                      {"1 1/2\n", 1.5}}) {
        window.typeInto("table/0/y", text);
        CHECK(y() == value);
    }
    window.typeInto("table/0/y", "3 kg\n");
    CHECK(y() == 1.5);
    CHECK(textLeftIn(window) == "3 kg");
    CHECK(mentions(window.ui.kit.drafts.begin()->second.problem, "kg"));
    for (const int key : {Backspace, Backspace, Backspace})
        window.press(key);
    window.type("00\n");
    CHECK(window.ui.work.message.secondsLeft <= 0);
    CHECK((y() == 300 && window.ui.kit.drafts.empty() && !ImGui::GetIO().WantTextInput));
    CHECK(window.ui.canvas.camera.viewport.contains(window.pixelOf({0, 300, 0})));
}

TEST_CASE("the points' table adds a row, ready for its x") {
    Window window(drugScene("cubic-spline", page::points));
    window.click("table/add");
    window.frame();
    window.type("24\n");
    CHECK(window.ui.object().points.positions.back() == Vec(24, -0.7, 0));
    CHECK(window.ui.canvas.camera.viewport.contains(window.pixelOf({24, -0.7, 0})));
}

TEST_CASE("knots may be fractions, and a list that is refused stays to be corrected") {
    Window window(drugScene("b-spline", page::knots));
    window.typeInto("panel/shape/knots-list", "0,0,0,0,1/3,2/3,1,2,3,4,4,4,4\n");
    const NumberList knots = listedKnots(window.ui.object().settings);
    REQUIRE(knots.size() == 13);
    CHECK(knots[4] == 1.0 / 3);
    window.typeInto("panel/shape/knots-list", "0,0,0,0,2,1\n");
    CHECK(listedKnots(window.ui.object().settings) == knots);
    CHECK(textLeftIn(window) == "0,0,0,0,2,1");
    window.click({800, 56});
    CHECK(textLeftIn(window) == "0,0,0,0,2,1");
    window.press(Escape);
    CHECK(window.ui.kit.drafts.empty());

    appendPoint(window.scene(), {13, 0, 0});
    removePoint(window.scene(), 9);
    CHECK(listedKnots(window.ui.object().settings) == knots);
}

TEST_CASE("a slider's value is a short decimal wherever it is dragged, and can be typed") {
    Window window(drugScene("cubic-spline", page::tableau));
    std::vector<double> reached;
    const Rect track = window.bringIntoView("panel/construction/t");
    for (int pixels = 25; pixels < 85; ++pixels) {
        window.drag(track.centre(), {track.low.x + pixels, track.centre().y});
        reached.push_back(std::round(100 * tOf(window)) / 100);
        CHECK(tOf(window) == doctest::Approx(reached.back()).epsilon(1e-15));
    }
    CHECK(std::count(reached.begin(), reached.end(), 2.5) > 0);
    window.typeInto("panel/construction/t/value", "22/7\n");
    CHECK(tOf(window) == doctest::Approx(22.0 / 7).epsilon(1e-15));
    window.typeInto("panel/construction/t/value", "2.5\n");
    CHECK(mentions(wordsIn(window.interface.inspector()), "8.983"));
}

TEST_CASE("a function is drawn once it is whole, and no start of it outlasts a slip") {
    Window window(functionScene("x^2", "lagrange"));
    const auto last = [&] { return window.ui.object().points.positions.back().y; };
    window.press('f', Shift);
    window.press('a', Shortcut);
    window.type("2tanh(5");
    CHECK(last() == 1);
    window.type("x)");
    CHECK(last() == 2 * std::tanh(5));
}

TEST_CASE("the preview asks what a comma marks, and whether a first line is a count") {
    Window window(welcomeScene());
    window.paste("Year,People\n1990,\"12,400\"\n2000,\"15,950\"\n");
    REQUIRE(window.ui.dialogs.open == Dialog::Columns);
    window.click("dialog/columns/thousands");
    window.press(Enter);
    CHECK(window.ui.object().points.positions.back() == Vec(2000, 15950, 0));

    window.paste("3 1\n0.5 0.5\n2.5 0.5\n3.5 2.5\n");
    REQUIRE(window.ui.dialogs.open == Dialog::Columns);
    window.click("dialog/columns/count");
    window.press(Enter);
    CHECK(window.ui.object().points.size() == 3);
}

TEST_CASE("a page that is too long for the inspector scrolls to its end") {
    Scene scene = functionScene("exp(x)", "cubic-spline", 21, NodeRule::Even, {0, 20});
    scene.viewState.page = "powers";
    Window window(scene);
    window.hover({600, 640});
    window.host.events.push_back({.kind = Event::Kind::Wheel, .at = {0, -50}});
    window.settle();
    const std::vector<Text> texts = itemsOf<Text>(window.interface.inspector());
    const auto row =
        std::find_if(texts.begin(), texts.end(), [](const Text& text) { return text.text == "[19, 20]"; });
    REQUIRE(row != texts.end());
    CHECK(window.interface.inspector().rect.contains(row->at));
}

TEST_CASE("the table names a surface's points, and places those from accelerations, as the canvas does") {
    const Scene surface = twoCurvesAndSurface();
    CHECK(tableRowName(surface, Study(surface), 5).ends_with("_{11}"));

    Scene pushed = sceneOf(textbookPoints(), "acceleration");
    pushed.active().points.tangents = {{1, 2, 0}, {}, {}, {}};
    pushed.active().points.accelerations = {{1, -3, 0}, {5, 0, 0}, {}, {}};
    const Study study(pushed);
    const Typeface typeface;
    const std::string page = wordsIn(drawPointsPage({pushed, study, {&typeface}}, {{0, 0}, {1400, 300}}));
    // With the acceleration linear, p1 = p0 + v0 + a0/3 + a1/6.
    CHECK_MESSAGE(mentions(page, "|x|−1|1.1667|"), page);
    CHECK(tableNumber(withoutNoise(Vec(4.441e-16), 0, study).x, infinity) == "0");
    CHECK(tableNumber(4'512'345.678, infinity) == "4512345.678");
}
