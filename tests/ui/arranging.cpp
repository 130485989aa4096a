// Objects are named, coloured and moved whole, and their points snap.
#include "io/scene_file.h"
#include "scene/editing/transform.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

struct DrawingBoard : Window {
    DrawingBoard() : Window(welcomeScene()) {}

    std::vector<Vec> points() { return ui.object().points.positions.toVector(); }
    bool says(std::string_view words) const {
        const std::vector<Text> texts = itemsOf<Text>(ui.canvas.drawing);
        return std::any_of(texts.begin(), texts.end(), [&](const Text& text) { return text.text == words; });
    }
    bool hasCurveIn(Color color) const {
        const std::vector<CurveStroke> curves = itemsOf<CurveStroke>(ui.canvas.drawing);
        return std::any_of(curves.begin(), curves.end(),
                           [&](const CurveStroke& c) { return c.stroke.color == color; });
    }
    Vec2 grip(const Vec& scales) const {
        Vec2 last(0);
        for (const GripBox::Grip& each : ui.canvas.grips.value().grips)
            last = each.scales == scales ? each.at : last;
        return last;
    }
    /// Returns how far the points are from where a map about their centre would take these.
    double missOf(const std::vector<Vec>& before, const glm::dmat3& linear) {
        const Affine map{linear, centreOfGripped(scene())};
        double worst = 0;
        for (std::size_t i = 0; i < before.size(); ++i)
            worst = std::max(worst, norm(points()[i] - map(before[i])));
        return worst;
    }
};

} // namespace

TEST_CASE_FIXTURE(DrawingBoard, "a new curve starts on the end of another, and may end on one") {
    const Object first = ui.object();
    const Vec start = first.points.positions[0], end = first.points.positions.back();
    press('c');
    click(pixelOf(end) + Vec2(3, -2));
    click(pixelOf({0.3, -0.9, 0}));
    click(pixelOf(start) + Vec2(-2, 2));
    CHECK(scene().objects[0] == first);
    REQUIRE(points().size() == 3);
    CHECK((points()[0] == end && points()[2] == start));
    click(pixelOf(first.points.positions[1]));
    CHECK(scene().objects.activeIndex() == 0);
}

TEST_CASE_FIXTURE(DrawingBoard, "a point snaps to the grid and to points, unless that is turned off") {
    const Vec crossing(-1, 0, 0), last = points()[3];
    const Vec2 off(3, 2);
    drag(pixelOf(points()[1]), pixelOf(crossing) + off);
    CHECK(points()[1] == crossing);
    drag(pixelOf(points()[0]), pixelOf(last) + off);
    CHECK(points()[0] == last);
    press('z', Shortcut);
    drag(pixelOf(points()[2]), pixelOf(last) + off); // a repeat of its neighbour would be dropped
    CHECK(points()[2] != last);
    drag(pixelOf(points()[0]), pixelOf(crossing) + off);
    CHECK(points()[0] != crossing);
    press('z', Shortcut);
    press('u');
    drag(pixelOf(points()[1]), pixelOf(crossing) + off);
    CHECK(glm::distance(pixelOf(points()[1]), pixelOf(crossing) + off) < 2 * tidying);
}

TEST_CASE_FIXTURE(DrawingBoard, "the legend has the objects' names, in their colours") {
    press('o', Shift);
    type("supply\n");
    press('d', Shift);
    typeInto("panel/objects/name", "demand\n");
    CHECK((says("supply") && says("demand")));
    CHECK(scene().objects[0].hue != scene().objects[1].hue);
    choose("panel/objects/colour", "purple");
    CHECK((hasCurveIn(lightTheme.purple) && hasCurveIn(lightTheme.blue)));
    press('o');
    CHECK((says("supply") && says("demand") && hasCurveIn(lightTheme.purple)));
    std::string file;
    writeDocument(ui.work.document, [&](std::string_view part) { file += part; });
    CHECK(readDocument(file, "x").scene() == scene());
    press('h');
    CHECK(!says("supply"));
}

TEST_CASE_FIXTURE(DrawingBoard, "the grips move, turn and stretch an object, each as one undo") {
    press('-');
    press('-');
    press('m', Shift);
    const Scene before = scene();
    const std::vector<Vec> start = points();
    const Vec2 centre = pixelOf(centreOfGripped(scene()));
    const auto undo = [&] {
        press('z', Shortcut);
        CHECK(scene() == before);
    };
    const Vec2 paper = pixelOf({1.5, -0.5, 0});
    drag(paper, paper + Vec2(40, -25));
    for (std::size_t i = 0; i < start.size(); ++i)
        CHECK(glm::distance(pixelOf(points()[i]), pixelOf(start[i]) + Vec2(40, -25)) < 2 * tidying);
    undo();
    const Vec2 arm = grip(Vec(0)) - centre;
    drag(centre + arm, centre + Vec2(arm.y, -arm.x));
    CHECK(missOf(start, {0, 1, 0, -1, 0, 0, 0, 0, 1}) < 1e-12);
    undo();
    drag(grip({1, 0, 0}), blend(centre, grip({1, 0, 0}), 0.5));
    CHECK(missOf(start, scalingBy({0.5, 1, 1})) < 1e-12);
    undo();

    typeInto("panel/transform/turn", "30\n");
    typeInto("panel/transform/turn", "-30\n");
    click("panel/transform/mirror-y");
    typeInto("panel/transform/scale", "2, 1/2\n");
    CHECK(missOf(start, scalingBy({2, -0.5, 1})) < 1e-12);
    const Scene scaled = scene();
    for (const auto& [typed, cause] : {std::pair("0\n", "flatten"),
                                       {"1e200\n", "limit"},
                                       {"1,5\n", "1.5 for one"},
                                       {"1, 2, 3\n", "two numbers"}}) {
        typeInto("panel/transform/scale", typed);
        CHECK((mentions(ui.work.message.text, cause) && scene() == scaled));
    }
}

TEST_CASE("a map that keeps shapes keeps the curve's, for every method and parameter rule") {
    Random random(29);
    for (const std::string& method : curveMethods()) {
        for (const Spacing spacing : {Spacing::Uniform, Spacing::Centripetal, Spacing::Chord, Spacing::X}) {
            Scene scene;
            chooseMethod(scene, method);
            Object& object = scene.active();
            object.settings.spacing = spacing;
            object.points = random.walk(7);
            for (std::size_t i = 0; i < 7; ++i) {
                object.points.tangents.append({1, random.between(-1, 1), 0});
                object.points.accelerations.append({0, random.between(-1, 1), 0});
            }
            // A graph is not turned, and the monotone spline treats each axis apart.
            const bool turns = usableSettings(object.settings).spacing != Spacing::X && method != "monotone";
            const Affine map{rotationAbout(2, turns ? 40 : 0) * scalingBy({3, -3, 3}), {1, 2, 0}, {5e5, 0, 0}};
            const Curve before = fitCurve(object.points, object.settings).curve;
            transformGripped(scene, map);
            const Curve after = fitCurve(scene.active().points, scene.active().settings).curve;
            for (const double share : {0.13, 0.5, 0.91})
                CHECK_MESSAGE(norm(after.at(after.timeAt(share)) - map(before.at(before.timeAt(share)))) < 1e-6,
                              method, " ", int(spacing));
        }
    }
}
