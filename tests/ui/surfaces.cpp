#include "support/surfaces.h"
#include "figure/cutting/tessellation.h"
#include "figure/inspector/page.h"
#include "support/drawings.h"
#include "support/window.h"
#include "ui/surface/net.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("a click picks a patch, only its points can be taken, and a shared point moves in every patch") {
    Scene scene;
    replacePoints(scene, urns());
    Window window(scene);
    const Surface urn = surfaceOf(scene);
    const std::size_t wanted = 15; // at the front of the belly
    const Vec corner = urn.patch(wanted).points[0].point;
    window.click(window.pixelOf(urn.at({wanted, {0.5, 0.5}})));
    CHECK(window.scene().viewState.patch == wanted);
    CHECK_FALSE(window.ui.work.history.canUndo());
    window.hover(window.pixelOf(urn.patch(31).points[5].point));
    CHECK(window.ui.focus.kind == Focus::Kind::None);

    window.drag(window.pixelOf(corner), window.pixelOf(corner) + Vec2(30, -20));
    const std::vector<Vec> points = window.scene().active().points.positions.toVector();
    CHECK(std::count(points.begin(), points.end(), corner) == 0);
    CHECK(std::count(points.begin(), points.end(), points[16 * wanted]) == 4);
    CHECK(window.ui.work.study().surface()->edges().borders().empty());
}

TEST_CASE("beside a profile, a drag turns the surface and a click adds nothing") {
    Window window(sphereScene());
    const Camera flat = window.ui.canvas.camera;
    const Vec2 onSurface = itemsOf<SurfaceFill>(window.ui.canvas.drawing).at(0).mesh->camera.middle;
    REQUIRE_FALSE(flat.viewport.contains(onSurface));
    window.click(onSurface);
    window.drag(onSurface, onSurface + Vec2(40, 40));
    CHECK(window.scene().viewState.view->pitch > View().pitch + 10);
    CHECK((window.ui.canvas.camera == flat && !window.ui.work.history.canUndo()));
}

TEST_CASE("pointing at a point of a profile shows its basis function all the way round") {
    Scene scene = sceneOf(Random(1).walk(8), "b-spline");
    scene.active().properties.sweep = Sweep::Revolve;
    Window window(scene);
    window.hover(window.pixelOf(scene.active().points.positions[3]));
    const SurfaceFill fill = itemsOf<SurfaceFill>(window.ui.canvas.drawing).at(0);
    REQUIRE(fill.influence);
    for (const double v : {0.0, 1.3, 3.9}) {
        CHECK(std::abs(fill.influence->at(fill.mesh->surface.placeOf({2, v})) - 2.0 / 3) < 1e-12);
        CHECK(fill.influence->at(fill.mesh->surface.placeOf({4.5, v})) == 0);
    }
}

TEST_CASE("every method of surfaces and volumes can be chosen from the first screen, and undone") {
    for (const Method& method : methods()) {
        if (method.makesCurve())
            continue;
        INFO(method.name);
        Window window(welcomeScene());
        window.ui.work.switchMethod(method.name, window.ui.canvas.camera);
        window.settle();
        CHECK(window.scene().active().settings.method == method.name);
        CHECK(itemsOf<SurfaceFill>(window.ui.canvas.drawing).size() == 1);
        window.press('z', Shortcut);
        CHECK(window.scene().active() == welcomeScene().active());
    }
}

TEST_CASE("Space turns a surface on which nothing follows u, and the last frame is smooth again") {
    Window window(patchScene(urns()));
    window.press(Space);
    for (int k = 0; k < 9; ++k)
        window.frame();
    CHECK(window.scene().viewState.view->yaw > View().yaw + 40);
    window.press(Space);
    const std::vector<Color> stopped = window.screen.pixels();
    window.frame();
    CHECK((window.screen.pixels() == stopped && !window.ui.work.history.canUndo()));
}

TEST_CASE("I opens and closes the inspector, whatever the method") {
    Window window(welcomeScene());
    for (const Method& method : methods()) {
        INFO(std::string(method.name));
        Scene scene = welcomeScene();
        chooseMethod(scene, method.name);
        scene.viewState.page = page::none;
        adopt(window.ui, Document(scene));
        for (const bool open : {true, false}) {
            window.press('i');
            CHECK(window.interface.inspector().items.empty() != open);
        }
    }
}

TEST_CASE("an object with no points has no size, and a tube round it gets a radius all the same") {
    CHECK((Box().size() == Vec(0) && Box().magnitude() == 0));
    Scene scene = sceneOf({}, "b-spline");
    scene.sections = {Section::Surface};
    Window window(scene);
    CHECK(isFinite(window.ui.work.study().points().resolution()));
    window.click("panel/surface/tube");
    REQUIRE(window.scene().active().properties.sweep == Sweep::Tube);
    CHECK(window.scene().active().properties.tubeRadius == 0.03);
}

TEST_CASE("a surface is built from nothing in the panel, and each step is undone") {
    Window window(Document(welcomeScene()), {1024, 768});
    window.ui.work.attempt([&] { newFlatNet(window.ui); });
    window.settle();
    std::vector<Object> stages{window.scene().active()};
    const auto expect = [&](int rows, int columns) {
        CHECK(std::get<GridSize>(window.scene().active().connectivity()) == GridSize{rows, columns});
        stages.push_back(window.scene().active());
    };
    window.typeInto("panel/net/size", "3 by\n");
    CHECK((window.ui.work.message.isError && window.scene().active() == stages[0]));
    window.typeInto("panel/net/size", "3x5\n");
    expect(3, 5);
    window.click("panel/net/add-row");
    expect(4, 5);
    window.click("panel/net/remove-column");
    expect(4, 4);
    window.click("panel/net/knot-u");
    expect(4, 5);
    const Vec2 onBorder = window.pixelOf(window.scene().active().points.positions[2]);
    window.drag(onBorder, onBorder - Vec2(0, 60));
    expect(4, 5);
    window.click("panel/net/coons");
    CHECK(window.scene().active().points.positions[7].z > 0);
    for (; !stages.empty(); stages.pop_back()) {
        window.press('z', Shortcut);
        CHECK(window.scene().active() == stages.back());
    }
    window.press('z', Shortcut);
    CHECK(window.scene().active() == welcomeScene().active());
}

TEST_CASE("a formula in x and y makes a surface as it is typed, and a bad one loses nothing") {
    Window window(welcomeScene());
    window.press('f', Shift);
    window.typeInto("panel/function/formula", "x*y\n");
    REQUIRE(window.ui.work.study().surface());
    window.typeInto("panel/function/formula", "x^2\n");
    const Object trough = window.scene().active();
    CHECK(trough.points.positions[0] == Vec(-1, -1, 1));
    window.typeInto("panel/function/formula", "1/(x*y)\n");
    CHECK(
        (window.scene().active() == trough && mentions(window.ui.panel.functionDraft.problem, "no finite value")));
    window.typeInto("panel/function/formula", "x*y\n");
    window.setSlider("panel/function/nodes", 9);
    CHECK(window.scene().active().points.size() == 81);
    window.click("panel/show/curvatures");
    window.setSlider("panel/construction/u", 4);
    CHECK(mentions(wordsIn(window.ui.canvas.drawing), "|Gaussian K|−1|Mean H|0|"));
    window.click("panel/show/curvature");
    window.click("panel/show/gaussian");
    CHECK(mentions(wordsIn(window.ui.canvas.drawing), "|Gaussian curvature|saddle −1|1 dome|"));
    window.scene().question = Question{.holds = {Held::Number}, .number = "gaussian"};
    window.ui.work.setAsking(true);
    window.settle();
    CHECK_FALSE((mentions(wordsIn(window.ui.canvas.drawing), "Gaussian K") ||
                 mentions(wordsIn(window.ui.canvas.drawing), "saddle")));
    window.scene().question.reset();
    window.typeInto("panel/function/formula", "y = x^2\n");
    CHECK(window.ui.work.fit());
}

TEST_CASE("a surface that is added opens a page of its own") {
    Window window(welcomeScene());
    window.press('c', Shift);
    CHECK(pageFor(window.scene().viewState.page, window.scene().active()).name == page::tensor);
}
