#include "support/surfaces.h"
#include "figure/cutting/tessellation.h"
#include "support/drawings.h"
#include "support/window.h"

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
