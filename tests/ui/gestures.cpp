#include "support/surfaces.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("points are added, inserted, dragged and removed, and each is one undo") {
    Window window(welcomeScene());
    const auto& points = window.scene().active().points.positions;
    const Document start = window.ui.work.document;

    window.click(window.pixelOf({2, -0.8, 0}));
    REQUIRE(points.size() == 5);
    CHECK(norm(points[4] - Vec(2, -0.8, 0)) < 1e-9);

    const Vec onCurve = window.ui.work.fit()->curve.at(0.3);
    window.click(window.pixelOf(onCurve));
    REQUIRE(points.size() == 6);
    CHECK(norm(points[1] - onCurve) < 0.01);

    window.drag(window.pixelOf(points[0]) + Vec2(2, 1), window.pixelOf({-2, 0, 0}) + Vec2(2, 1));
    CHECK(norm(points[0] - Vec(-2, 0, 0)) < 1e-9);

    window.press(Right);
    CHECK(std::abs(window.pixelOf(points[0]).x - window.pixelOf({-2, 0, 0}).x - 1) <= tidying);
    window.press(Delete);
    CHECK(points.size() == 5);

    const Document end = window.ui.work.document;
    for (int edit = 0; edit < 5; ++edit)
        window.press('z', Shortcut);
    CHECK(sameContent(window.ui.work.document, start));
    CHECK_FALSE(window.ui.work.history.canUndo());
    for (int edit = 0; edit < 5; ++edit)
        window.press('y', Shortcut);
    CHECK(sameContent(window.ui.work.document, end));
}

TEST_CASE("the wheel zooms about the pointer, a drag pans, and F fits again") {
    Window window(welcomeScene());
    const Vec point = window.scene().active().points.positions[2];
    const Vec2 pixel = window.pixelOf(point);
    const double scale = window.ui.canvas.camera.scale.x;
    window.move(pixel);
    window.host.events.push_back({Event::Kind::Wheel, {0, 5}});
    window.settle();
    CHECK(window.ui.canvas.camera.scale.x > 2 * scale);
    CHECK(glm::distance(window.pixelOf(point), pixel) < 1e-6);
    window.drag(pixel + Vec2(150, 60), pixel + Vec2(100, 40));
    CHECK(glm::distance(window.pixelOf(point), pixel - Vec2(50, 20)) < 1e-6);
    window.press('f');
    CHECK(glm::distance(window.pixelOf(point), pixel) < 1e-6);
    CHECK_FALSE(window.ui.work.history.canUndo());
}

TEST_CASE("each axis is scaled by itself, by its numbers or with its key, and the axes can be made equal again") {
    Window window(welcomeScene());
    const Camera& camera = window.ui.canvas.camera;
    const Vec start = camera.scale;
    const Rect canvas = camera.viewport;
    window.drag({canvas.centre().x, canvas.high.y - 10}, {canvas.centre().x + 100, canvas.high.y - 10});
    CHECK((camera.scale.x > 1.5 * start.x && camera.scale.y == doctest::Approx(start.y)));

    const Vec dragged = camera.scale;
    window.move(canvas.centre());
    window.host.events.push_back({.kind = Event::Kind::Key, .code = 'y', .down = true});
    window.host.events.push_back({Event::Kind::Wheel, {0, -2}});
    window.host.events.push_back({.kind = Event::Kind::Key, .code = 'y'});
    window.settle();
    CHECK((camera.scale.y < 0.8 * dragged.y && camera.scale.x == doctest::Approx(dragged.x)));
    CHECK(window.scene().active().points == welcomeScene().active().points);

    window.press('g', Shift);
    CHECK(camera.scale == start);
    window.press('g');
    CHECK(camera.scale.x != camera.scale.y);
}

TEST_CASE("the limits of an axis are typed, in either order, and hold in a window of another shape") {
    Scene scene = sceneOf({{{1900, 76, 0}, {1930, 123, 0}, {2000, 281, 0}}}, "cubic-spline");
    scene.active().settings.spacing = Spacing::X;
    scene.sections = {Section::Axes};
    Window window(scene);
    const auto enter = [&](const std::string& field, std::string_view text) {
        window.click(field);
        for (const char letter : text)
            window.key(letter);
        window.press(Enter);
    };
    const std::string lowX = "panel/axes/x/low", highX = "panel/axes/x/high", lowY = "panel/axes/y/low";
    enter(lowX, "2050");
    enter(highX, "2100");
    enter(lowY, "0");
    enter(lowY, "low");
    CHECK(window.ui.work.message.isError);
    window.host.extent = {900, 700};
    window.settle();
    const Box limits = window.ui.canvas.camera.limits();
    CHECK(norm(limits.low - Vec(2050, 0, 0)) + std::abs(limits.high.x - 2100) < 1e-9);
}

TEST_CASE("t is dragged along the curve") {
    Window window(welcomeScene());
    const Curve curve = window.ui.work.fit()->curve;
    window.drag(window.pixelOf(curve.at(curve.timeAt(window.scene().viewState.cursor))),
                window.pixelOf(curve.at(2.4)));
    CHECK(window.scene().viewState.cursor == doctest::Approx(0.8).epsilon(0.001));
}

TEST_CASE("dragging a Bezier point moves the data to match, under any parameters") {
    for (const Spacing spacing : {Spacing::Uniform, Spacing::Chord}) {
        Scene scene = sceneOf(welcomeScene().active().points, "bernstein");
        scene.active().settings.spacing = spacing;
        Window window(scene);
        const std::vector<Vec> before = window.ui.work.fit()->curve.piece(0).controls();
        window.drag(window.pixelOf(before[1]), window.pixelOf({-1, 2, 0}));
        const std::vector<Vec> after = window.ui.work.fit()->curve.piece(0).controls();
        CHECK(norm(after[1] - Vec(-1, 2, 0)) < 1e-9);
        CHECK(norm(after[2] - before[2]) < 1e-9);
    }
}

TEST_CASE("in Hermite mode, press and drag places a point and its tangent") {
    Window window(sceneOf({}, "hermite"));
    window.drag(window.pixelOf({-2, 0, 0}), window.pixelOf({-1, 1, 0}));
    window.drag(window.pixelOf({1, 0, 0}), window.pixelOf({2, -1, 0}));
    const PointSet& points = window.scene().active().points;
    REQUIRE(points.size() == 2);
    CHECK(norm(points.positions[1] - Vec(1, 0, 0)) < 1e-9);
    CHECK(norm(points.tangents[0] - Vec(1, 1, 0)) < 1e-9);
    CHECK(norm(points.tangents[1] - Vec(1, -1, 0)) < 1e-9);
}

TEST_CASE("pointing at the tableau lights the same entry on the canvas") {
    Window window(welcomeScene());
    const Focus entry{Focus::Kind::Entry, 2, 1};
    const auto placeIn = [&](const Drawing& drawing) {
        const auto spot = std::find_if(drawing.hotspots.begin(), drawing.hotspots.end(),
                                       [&](const Hotspot& s) { return s.focus == entry; });
        REQUIRE(spot != drawing.hotspots.end());
        return spot->rect.centre();
    };
    const std::size_t canvasItems = window.ui.canvas.drawing.items.size(),
                      sheetItems = window.interface.inspector().items.size();
    for (const Vec2& place : {placeIn(window.interface.inspector()), placeIn(window.ui.canvas.drawing)}) {
        window.hover(place);
        CHECK(window.ui.focus == entry);
        CHECK(window.ui.canvas.drawing.items.size() > canvasItems);
        CHECK(window.interface.inspector().items.size() > sheetItems);
    }
}

TEST_CASE("nothing is due while nothing changes") {
    Window window(welcomeScene());
    CHECK_FALSE(window.interface.isBusy());
    CHECK_FALSE(window.ui.work.isMoving());
    window.press(Space);
    CHECK(window.ui.work.isMoving());
    CHECK(window.scene().viewState.cursor > welcomeScene().viewState.cursor);
}

TEST_CASE("in space a drag orbits, and a point moves across the view or along an axis") {
    Scene scene;
    chooseSample(scene, Preset::Helix);
    Window window(scene);
    const double yaw = window.ui.canvas.view.yaw;
    window.drag({400, 200}, {460, 200});
    CHECK(window.ui.canvas.view.yaw < yaw);

    const auto& points = window.scene().active().points.positions;
    const Vec start = points[8];
    const Vec2 target = window.pixelOf(start) + Vec2(60, -20);
    window.drag(window.pixelOf(start), target);
    const Vec moved = points[8];
    CHECK(glm::distance(window.pixelOf(moved), target) < 2 * tidying);
    CHECK(std::abs(window.ui.canvas.camera.eye(moved).z - window.ui.canvas.camera.eye(start).z) < 2 * tidying);

    const auto& spots = window.ui.canvas.drawing.hotspots;
    const auto handle = std::find_if(spots.begin(), spots.end(), [](const Hotspot& spot) {
        return spot.focus == Focus{Focus::Kind::Axis, 8, 2};
    });
    REQUIRE(handle != spots.end());
    window.drag(handle->rect.centre(), handle->rect.centre() + Vec2(25, -30));
    CHECK(Vec2(points[8]) == Vec2(moved));
    CHECK(points[8].z > moved.z);
}

TEST_CASE("(u, v) is dragged over the surface") {
    Scene scene;
    chooseSample(scene, Preset::Hills);
    Window window(scene);
    const Surface surface = surfaceOf(scene);
    window.drag(window.pixelOf(pointAt(surface, 3 * scene.viewState.cursor, 1.5)),
                window.pixelOf(pointAt(surface, 1.8, 1.2)));
    CHECK(std::abs(window.scene().viewState.cursor - 0.6) + std::abs(window.scene().viewState.cursorAcross - 0.4) <
          0.002);
}

TEST_CASE("a presenter's controls come and go by mouse, and leave the picture uncovered while they are out") {
    Window window(Document(welcomeScene()), {1024, 768});
    window.press(F5);
    const auto atLeftEdge = [&] {
        const Rect picture = window.ui.canvas.drawing.rect;
        return Vec2(picture.low.x, picture.centre().y) + 16.0;
    };
    window.hover(atLeftEdge());
    REQUIRE(window.control("edge/controls").rect.contains(atLeftEdge()));
    window.click("edge/controls");
    REQUIRE(window.ui.panel.isOut);

    const std::size_t count = window.scene().active().points.size();
    window.hover(atLeftEdge());
    window.click(atLeftEdge());
    CHECK(window.scene().active().points.size() == count + 1);

    window.click("panel-foot/hide");
    CHECK_FALSE(window.ui.panel.isOut);
}
