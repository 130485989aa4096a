// The class's questions, asked through the real interface.

#include "figure/asking.h"
#include "figure/inspector/page.h"
#include "figure/overlay.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

/// y = x³ − 3x, as a polynomial through four of its points.
Scene cubicGraph(std::string_view method = "lagrange") {
    Scene scene = sceneOf({{{-2, -2, 0}, {-1, 2, 0}, {1, -2, 0}, {3, 18, 0}}}, method);
    scene.active().settings.spacing = Spacing::X;
    return scene;
}

/// Each line of type, with its scripts run in.
std::string wordsOn(const Drawing& drawing) {
    std::string words;
    for (const Text& text : itemsOf<Text>(drawing))
        words += text.text + "|";
    return words;
}

} // namespace

TEST_CASE("a typed x, or the pointer, reads the live curve and each pinned one") {
    Window window(cubicGraph());
    const auto says = [&](std::string_view words) { return mentions(wordsOn(window.ui.canvas.drawing), words); };
    CHECK_FALSE(window.controlNamed("panel/answers/x"));
    window.click("panel/answers");
    window.typeInto("panel/answers/x", "2.5\n");
    CHECK(says("At x = 2.5|y|y′|y″|κ|8.125|15.75|15|0.00381"));
    window.typeInto("panel/answers/x", "4\n");
    CHECK(says("At x = 2.5|"));
    window.press(Escape);
    window.hover(window.pixelOf({-1.5, 1.125, 0}));
    CHECK(says("At x = −1.5|y|y′|y″|κ|1.125|"));

    window.click("panel/compare");
    window.choose("panel/compare/add-method", "piecewise");
    window.scene().active().pinned.at(0) = with(window.scene().active().pinned[0], {{"degree", 1}});
    window.hover(nowhere);
    CHECK(says("|13|10|0|0|"));
    // The cubic's integral is 16.25 − 7.5, and the trapezoid rule's 0 + 0 + 16.
    window.click("panel/answers/integral");
    CHECK((says("|8.75|") && says("|13|10|0|0|16|")));
    for (const Text& text : itemsOf<Text>(window.ui.canvas.drawing))
        if (text.text == "16")
            CHECK(text.at.y < window.ui.canvas.camera.viewport.low.y); // so it hides nothing

    window.ui.turnToPage("lagrange");
    window.settle();
    CHECK(mentions(wordsOn(window.interface.inspector()), "At x = 2.5|L|0| = 0.1750|L|1| = −0.4219|"));
}

TEST_CASE("x reads any flat curve where it determines the place, and otherwise says why not") {
    Scene scene = sceneOf({{{0, 0, 0}, {2, 1, 0}, {0, 2, 0}}}, "bezier");
    const auto read = [&](double x) {
        return errorOf([&] { readCurveAt(scene, CurveStudy(scene.active()), x, true); });
    };
    CHECK(mentions(read(0.5), "at 2 places"));
    CHECK(mentions(read(1.5), "runs from 0 to 1."));
    CHECK_FALSE(scene.shows(overlay::values));
    CHECK((read(1).empty() && scene.viewState.cursor == 0.5));

    scene = sceneOf({{{0, 0, 0}, {0, 0, 0}, {1, 0, 0}, {4, 4, 0}}}, "bezier");
    CHECK(read(0.875).empty());
    // At t = ½, x′ = (3.75, 3) and x″ = (9, 12).
    CHECK(mentions(wordsOn(Window(scene).ui.canvas.drawing), "At x = 0.875|y|y′|y″|κ|0.5|0.8|0.341333|"));
}

TEST_CASE("roots, extrema, the integral and the nearest point are shown, kept and undone") {
    Window window(cubicGraph());
    const auto says = [&](std::string_view words) { return mentions(wordsOn(window.ui.canvas.drawing), words); };
    window.click("panel/answers");
    for (const std::string name : {"roots", "extrema", "integral", "nearest"})
        window.click("panel/answers/" + name);
    for (const char* words : {"x = −1.7321|", "x = 0|", "x = 1.7321|", "max (−1, 2)|", "min (1, −2)|", "|8.75|"})
        CHECK_MESSAGE(says(words), words);
    window.typeInto("panel/answers/from", "0\n");
    window.typeInto("panel/answers/to", "sqrt(3)\n");
    CHECK(says("|−2.25|"));
    double shaded = 0;
    for (const ConvexPolygon& strip : itemsOf<ConvexPolygon>(window.ui.canvas.drawing))
        for (std::size_t k = 0; k < strip.points.size() && strip.color == window.ui.theme().orange.withAlpha(0.25);
             ++k)
            shaded +=
                glm::cross(Vec(strip.points[k], 0), Vec(strip.points[(k + 1) % strip.points.size()], 0)).z / 2;
    CHECK(std::abs(std::abs(shaded) / window.ui.canvas.camera.scale.x / window.ui.canvas.camera.scale.y - 2.25) <
          0.03);

    window.typeInto("panel/answers/free-x", "-1\n");
    window.typeInto("panel/answers/free-y", "9\n");
    const Scene typed = window.scene();
    window.drag(window.pixelOf({-1, 9, 0}), window.pixelOf({2, 12, 0}));
    CHECK(norm(window.scene().active().properties.freePoint.value() - Vec(2, 12, 0)) < 0.05);
    CHECK(window.scene().active().points == typed.active().points);
    CHECK(says("distance 0.7"));
    window.press('z', Shortcut);
    CHECK(window.scene().objects == typed.objects);
    CHECK(readDocument(savedText(Document(typed)), "saved").scene().objects == typed.objects);
}

TEST_CASE("crossings follow the other objects and the pinned curves") {
    Scene scene = cubicGraph();
    Object line = sceneOf({{{-3, 2, 0}, {3, 2, 0}}}, "bezier").active();
    scene.objects.append(line);
    scene.objects.activate(0);
    Study study(scene);
    CHECK(study.crossings().list.size() == 2);
    pinMethod(scene, "newton");
    pinMethod(scene, "newton");
    study.update(scene);
    REQUIRE(study.crossings().list.size() == 3);
    CHECK((study.crossings().list[0].with == Partner{0, 0} && study.crossings().list[0].until));
    line.hidden = true;
    scene.objects.replace(1, line);
    study.update(scene);
    CHECK(study.crossings().list.size() == 1);
    CHECK(mentions(errorOf([&] { pinMethod(scene, "bicubic"); }), "Only a curve"));
}

TEST_CASE("one action pins a second method, and the Error page plots both") {
    Window window(functionScene("1/(1+25x^2)", "lagrange"));
    window.ui.turnToPage(page::error);
    window.click("panel/compare");
    window.choose("panel/compare/add-method", "cubic-spline");
    const Drawing& shown = window.interface.inspector();
    CHECK(mentions(wordsOn(shown), "1.92|Lagrange|0.022|Cubic spline|"));
    const auto heightOf = [&](Color color) {
        Vec2 range(infinity, -infinity);
        for (const Polyline& line : itemsOf<Polyline>(shown))
            for (std::size_t k = 0; k < line.points.size() && line.stroke.color == color; ++k)
                range = {std::min(range.x, line.points[k].y), std::max(range.y, line.points[k].y)};
        return range.y - range.x;
    };
    const double ratio = heightOf(window.ui.theme().blue) / heightOf(window.ui.theme().series(0));
    CHECK((ratio > 55 && ratio < 90));
}

TEST_CASE("a question that asks for a number hides every answer") {
    Scene scene = cubicGraph();
    for (const Overlay& row : overlays())
        scene.show(row.name, row.sections.has(Section::Answers));
    REQUIRE(scene.shows(overlay::values));
    for (const Held held : {Held::Number, Held::Entry, Held::Curve, Held::Working}) {
        scene.question = Question{.holds = {held}, .number = "y-at-t"};
        CHECK((asked(scene).active().overlays.empty() && !asked(scene).shows(overlay::crossings)));
    }
    Window window(lessonAt("crossings", 2));
    window.ui.work.setAsking(true);
    window.settle();
    CHECK_FALSE(window.controlNamed("panel/answers"));
    window.ui.work.setAsking(false);
    window.settle();
    const std::size_t pairs = window.ui.work.study().subdivision().value().pairs;
    window.setSlider("panel/answers/depth", 0);
    CHECK(window.ui.work.study().subdivision().value().pairs < pairs);
}

TEST_CASE("a graph is spoken of in x and y, on every page and in every control") {
    for (const char* method : {"aitken", "newton", "hermite", "cubic-spline", "least-squares", "spline-fit"}) {
        Window window(cubicGraph(method));
        window.scene().show(overlay::values, true);
        for (const InspectorPage& row : pages()) {
            if (!row.suits(window.scene().active()) ||
                row.tab == InspectorTab::Code) // whose code is the shader's own
                continue;
            window.ui.turnToPage(row.name);
            window.settle();
            std::string words = "|" + wordsOn(window.interface.inspector()) + wordsOn(window.ui.canvas.drawing);
            for (const Control& control : window.ui.kit.controls)
                words += control.label + "|";
            INFO(std::string(method), " ", std::string(row.name), ": ", words);
            for (const char* leftover : {"|t|", " t|", " t ", " t.", "(t", "x′", "x″", "vx", "vy"})
                CHECK_FALSE_MESSAGE(mentions(words, leftover), std::string(leftover));
        }
    }
}
