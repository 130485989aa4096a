// Knots, weights and outlines, worked by the pointer and the keys.

#include "support/splines.h"
#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "figure/inspector/page.h"
#include "io/drawings/lettering.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "scene/editing/handles.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;
using Kind = Focus::Kind;

namespace {

struct SplineWindow : Window {
    explicit SplineWindow(const Scene& first = sceneOf(Random(3).walk(8), "b-spline")) : Window(first) {}

    Curve curve() { return ui.work.fit()->curve; }
    std::vector<double> knots() { return curve().spline()->knots.toList().toVector(); }
    /// On the number line.
    Vec2 placeOfKnot(double t) const {
        for (const Hotspot& spot : interface.inspector().hotspots)
            if (spot.focus.kind == Kind::Knot && spot.focus.t == t)
                return {spot.rect.centre().x, spot.rect.high.y - 10};
        FAIL("there is no such knot");
        return {};
    }
    Vec2 tipOfStem(std::size_t row) const {
        for (const Hotspot& spot : ui.canvas.drawing.hotspots)
            if (spot.focus.is(Kind::Weight, row))
                return spot.rect.centre();
        FAIL("there is no such stem");
        return {};
    }
    bool shows(std::string_view words) const {
        const std::vector<Text> texts = itemsOf<Text>(ui.canvas.drawing);
        return std::any_of(texts.begin(), texts.end(), [&](const Text& text) { return text.text == words; });
    }
};

double strayBetween(const Curve& a, const Curve& b) {
    double most = 0;
    for (const double t : a.stations(4))
        most = std::max(most, norm(a.at(t) - b.at(t)));
    return most;
}

} // namespace

TEST_CASE_FIXTURE(SplineWindow, "knots snap together, the badge falls, and one too many is refused") {
    drag(placeOfKnot(1), placeOfKnot(2) - Vec2(5, 0));
    CHECK(knots() == std::vector<double>{0, 0, 0, 0, 2, 2, 3, 4, 5, 5, 5, 5});
    CHECK((joinAfter(curve(), 0).parametric == 1 && scene().shows(overlay::joins)));
    drag(placeOfKnot(4), placeOfKnot(2));
    CHECK(joinAfter(curve(), 0).parametric == 0);

    const Scene good = scene();
    drag(placeOfKnot(3), placeOfKnot(2));
    CHECK(mentions(ui.work.message.text, "The knot 2 comes 4 times"));
    CHECK(scene() == good);

    drag(placeOfKnot(2), blend(placeOfKnot(0), placeOfKnot(2), 0.25));
    CHECK(knots()[4] == doctest::Approx(0.5).epsilon(0.02));
    for (int k = 0; k < 3; ++k)
        press('z', Shortcut);
    CHECK(knots() == std::vector<double>{0, 0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 5});
}

TEST_CASE_FIXTURE(SplineWindow, "a click on the curve or the number line inserts a knot, and the curve stays") {
    const Curve before = curve();
    click(pixelOf(before.at(3.5)));
    click(blend(placeOfKnot(0), placeOfKnot(1), 0.5));
    click(pixelOf(before.at(1)) + Vec2(2, 0));
    CHECK(knots().size() == 15);
    CHECK(std::abs(knots()[4] - 0.5) + std::abs(knots()[9] - 3.5) < 0.05);
    CHECK(knots()[5] == knots()[6]);
    press('a', Shift);
    CHECK(curve().pieceCount() == 14);
    CHECK(strayBetween(before, curve()) < 1e-13);
}

TEST_CASE_FIXTURE(SplineWindow, "pointing lights a control point's function and reach, and a span's hull") {
    const auto thickLines = [](const Drawing& drawing, double width) {
        std::vector<Polyline> lines = itemsOf<Polyline>(drawing);
        std::erase_if(lines, [&](const Polyline& line) { return line.stroke.width <= width; });
        return lines;
    };
    const double function = 4.2 * ui.kit.scale, glow = 7 * ui.kit.scale;
    CHECK(thickLines(interface.inspector(), function).size() + thickLines(ui.canvas.drawing, glow).size() == 0);
    hover(pixelOf(scene().active().points.positions[1]));
    CHECK(thickLines(interface.inspector(), function).size() == 1);
    const std::vector<Polyline> reach = thickLines(ui.canvas.drawing, glow);
    REQUIRE(!reach.empty());
    CHECK(glm::distance(reach.back().points.back(), pixelOf(curve().at(2))) < 1);

    SUBCASE("where no hull is shown") {}
    SUBCASE("alone, where all are shown") {
        chooseOverlay(scene(), overlay::hull, true);
        hover(pixelOf(scene().active().points.positions[0]));
        CHECK(itemsOf<ConvexPolygon>(ui.canvas.drawing).size() == curve().pieceCount());
    }
    hover(pixelOf(curve().at(3.5)));
    const std::vector<ConvexPolygon> hulls = itemsOf<ConvexPolygon>(ui.canvas.drawing);
    REQUIRE(hulls.size() == 1);
    const std::vector<Vec> own = scene().active().points.positions.slice({3, 7});
    for (const Vec2& corner : hulls[0].points)
        CHECK(std::any_of(own.begin(), own.end(), [&](const Vec& point) { return pixelOf(point) == corner; }));
}

TEST_CASE("listed knots follow as points come and go, open or closed") {
    Random random(2);
    for (const bool closed : {false, true}) {
        Scene scene = sceneOf(random.walk(7), "b-spline");
        scene.active().settings.closed = closed;
        insertKnots(scene, *Study(scene).fit()->curve.spline(), {0.5, 2, 2});
        for (int k = 0; k < 40; ++k) {
            if (scene.active().points.size() > 8 && random.below(2) == 0)
                removePoint(scene, random.below(scene.active().points.size()));
            else
                appendPoint(scene, random.vector());
            CHECK(Study(scene).error() == "");
            CHECK_FALSE(listedKnots(scene.active().settings).empty());
        }
    }
}

TEST_CASE("a stem sets a weight, catches at the circle, and the conic is named") {
    Scene arch = sceneOf({{{-1, 0, 0}, {0, 1, 0}, {1, 0, 0}}}, "rational-bezier");
    arch.viewState.view = View{{0, 0.8, 0}, {2, 1.6}};
    SplineWindow window(arch);
    CHECK(window.shows("parabola"));
    for (const auto& [by, name] : {std::pair(7.0, "circle"), {10, "ellipse"}, {-50, "hyperbola"}}) {
        const Vec2 from = window.tipOfStem(1);
        window.drag(from, from + Vec2(0, by));
        CHECK(window.shows(name));
        CHECK(std::abs(window.tipOfStem(1).y - from.y - by) < 3);
    }
    const Scene good = window.scene();
    for (const double weight : {-1.0, 1e30}) {
        window.ui.work.attempt([&] { setWeight(window.scene(), window.ui.work.fit(), 1, weight); });
        CHECK((mentions(window.ui.work.message.text, "weight") && window.scene() == good));
    }
}

TEST_CASE("the curve in space is a polynomial, and its projection is the rational one") {
    SplineWindow window(ninePointCircle());
    chooseOverlay(window.scene(), overlay::projection, true);
    window.settle();
    const Lift lift(window.scene().active().points, window.ui.work.study().bounds());
    const Curve lifted = itemsOf<CurveStroke>(window.ui.canvas.drawing).front().curve;
    CHECK((window.ui.canvas.camera.perspective > 0 && !lifted.isRational()));
    for (const double t : lifted.stations(5)) {
        const Vec ray = lifted.at(t) - lift.origin;
        CHECK(norm(lift.origin - lift.origin.z / ray.z * ray - window.curve().at(t)) < 1e-14);
    }
}

TEST_CASE("switching a spline to B-spline keeps its shape, unless methods are being compared") {
    for (const char* method : {"catmull-rom", "cubic-spline", "monotone", "spline-fit"}) {
        SplineWindow window(sceneOf(Random(3).walk(10), method));
        const Scene start = window.scene();
        const Curve before = window.curve();
        window.ui.work.switchMethod("b-spline", window.ui.canvas.camera);
        CHECK(window.scene().active().settings.method == "b-spline");
        CHECK(strayBetween(before, window.curve()) < 1e-12);

        window.scene() = start;
        startPerturbation(window.scene(), {4, {0, 0.1, 0}});
        window.ui.work.switchMethod("b-spline", window.ui.canvas.camera);
        CHECK(window.scene().active().points == start.active().points);
    }
}

TEST_CASE_FIXTURE(SplineWindow, "a typed word becomes outlines, which a click splits and a drag keeps smooth") {
    press('w');
    press('o');
    press('n');
    press(Enter);
    REQUIRE(scene().objects.sameObjects(letteringOf("on").objects));
    const Curve before = curve();
    click(pixelOf(before.at(0.5)));
    REQUIRE(curve().pieceCount() == before.pieceCount() + 1);
    CHECK(std::abs(ArcLength(curve()).total() / ArcLength(before).total() - 1) < 1e-12);
    if (before.piece(0).degree() == 3) { // a quadratic's handle belongs to two joins, and follows neither
        movePoint(scene(), 4, scene().active().points.positions[4] + Vec(30, 50, 0));
        CHECK(joinAfter(curve(), 0).geometric >= 1);
    }
    CHECK(ui.work.document.origin->path.empty());
}

TEST_CASE_FIXTURE(SplineWindow,
                  "a drawing that is opened is never saved over, and any of its outlines can be picked") {
    const Scratch folder;
    std::string drawing = "<svg>";
    for (int k = 0; k < 40; ++k)
        drawing += fmt::format(R"(<circle cx="{}" cy="{}" r="1"/>)", 3 * (k % 8), 3 * (k / 8));
    writeFile(folder.path / "dots.svg", drawing + "</svg>");
    host.events.push_back({.kind = Event::Kind::Drop, .path = (folder.path / "dots.svg").string()});
    settle();
    CHECK((mentions(ui.work.message.text, "40 outlines") && ui.work.document.origin->path.empty()));
    click(pixelOf({10, -6, 0}));
    CHECK(scene().objects.activeIndex() == 19);
    CHECK((ui.work.study().mergedCurves().holds[0] && !ui.work.study().mergedCurves().holds[19]));
    press('h');
    CHECK_FALSE(ui.work.study().mergedCurves().holds[19]);
}

TEST_CASE("a lone point is drawn by every method, with every overlay and page, and takes the keys for knots") {
    Window window(Document(welcomeScene()), {640, 400});
    for (const Method& method : methods()) {
        if (!std::holds_alternative<CurveRule>(method.makes))
            continue;
        INFO(method.name);
        Scene scene = sceneOf(PointSet{{{1, 2, 0}}}, method.name);
        for (const Overlay& overlay : overlays())
            chooseOverlay(scene, overlay.name, true);
        window.scene() = scene;
        for (const InspectorPage& page : pages()) {
            choosePage(window.scene(), page.name);
            window.frame();
            CHECK(window.scene().active().points.size() == 1);
        }
        window.press('a', Shift);
        window.press('a');
        CHECK(window.scene().active().settings.method == method.name);
    }
}
