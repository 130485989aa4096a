#include "figure/captions.h"
#include "io/lessons.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/surfaces.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

struct Studio : Window {
    Studio() : Window(twoCurvesAndSurface()) {}

    const ObjectList& objects() { return scene().objects; }
    Vec2 onCurve(std::size_t k, double t) {
        return pixelOf(std::get<CurveStudy>(ui.work.study()[k]).fit()->curve.at(t));
    }
    Vec2 onSurface(std::size_t k) {
        return pixelOf(pointAt(std::get<SurfaceStudy>(ui.work.study()[k]).requireSurface(), 1.5, 0.5));
    }
};

} // namespace

TEST_CASE("two curves and a surface are made in the window, saved and opened, and each step is one undo") {
    Window window(welcomeScene());
    const Document start = window.ui.work.document;
    window.press('c');
    for (const Vec& point : {Vec(-2, -0.9, 0), Vec(0, 0.9, 0), Vec(2, -0.9, 0)})
        window.click(window.pixelOf(point));
    window.press('c', Shift);
    const Scene made = window.scene();
    REQUIRE(made.objects.size() == 3);
    CHECK((made.objects[0] == start.scene().active() && made.objects[1].points.size() == 3));
    CHECK(itemsOf<SurfaceFill>(window.ui.canvas.drawing).size() == 1);

    const Scratch folder;
    saveTo(window.ui, folder.path / "three.json");
    window.settle();
    for (int edit = 0; edit < 5; ++edit)
        window.press('z', Shortcut);
    CHECK(sameContent(window.ui.work.document, start));
    openFile(window.ui, folder.path / "three.json");
    window.settle();
    CHECK(window.scene() == made);
}

TEST_CASE_FIXTURE(Studio, "a click picks a curve or a surface, changes nothing, and leaves the picture still") {
    const Camera camera = ui.canvas.camera;
    hover(onCurve(1, 0.5));
    CHECK(ui.focus == Focus{Focus::Kind::Object, 1});
    for (const std::size_t k : {1, 0, 2}) {
        click(k == 2 ? onSurface(k) : onCurve(k, 0.5));
        CHECK(objects().activeIndex() == k);
        CHECK(ui.canvas.camera == camera);
    }
    CHECK_FALSE(ui.work.history.canUndo());
}

TEST_CASE_FIXTURE(Studio,
                  "another object's point is dragged at once, and in space a flat curve keeps to its plane") {
    const Vec target(0.5, -2.5, 0);
    drag(pixelOf(objects()[1].points.positions[1]), pixelOf(target));
    REQUIRE(objects().activeIndex() == 1);
    CHECK(norm(objects()[1].points.positions[1] - target) < 1e-9);
    click(pixelOf({3, -1, 0}));
    CHECK(norm(objects()[1].points.positions.back() - Vec(3, -1, 0)) < 1e-9);
    CHECK(objects()[1].points.positions.back().z == 0);
}

TEST_CASE_FIXTURE(Studio, "a hidden object is neither drawn nor picked nor added to") {
    const Vec2 where = onSurface(2);
    press('h');
    CHECK((objects()[2].hidden && objects().activeIndex() == 0));
    CHECK(itemsOf<SurfaceFill>(ui.canvas.drawing).empty());
    hover(where);
    CHECK(ui.focus.kind == Focus::Kind::None);

    press('h');
    press('h');
    CHECK(itemsOf<CurveStroke>(ui.canvas.drawing).empty());
    CHECK(titleOf(scene()) == "Catmull-Rom (hidden)");
    const Scene hidden = scene();
    click(ui.canvas.camera.middle);
    CHECK(scene() == hidden);
    CHECK(mentions(ui.work.message.text, "hidden"));
}

TEST_CASE_FIXTURE(Studio, "the panel's list picks, hides, duplicates and deletes") {
    const Scene start = scene();
    click("panel/objects/2/pick");
    CHECK(objects().activeIndex() == 1);
    click("panel/objects/1/shown");
    CHECK(objects()[0].hidden);
    click("panel/objects/duplicate");
    REQUIRE(objects().size() == 4);
    CHECK((objects()[3] == objects()[1] && objects().activeIndex() == 3));
    click("panel/objects/delete");
    CHECK(objects().size() == 3);
    for (int edit = 0; edit < 3; ++edit)
        press('z', Shortcut);
    CHECK(objects().sameObjects(start.objects));
}

TEST_CASE_FIXTURE(Studio, "pasted points go into the active object, and the perturbation demo stands alone") {
    press('o');
    const Scene start = scene();
    host.copied = "0,0\n1,1\n2,0\n";
    press('v', Shortcut);
    CHECK(objects().differences(start.objects) == std::vector<std::size_t>{0});
    press('d');
    CHECK((objects().size() == 1 && scene().active().perturbation));
    press('z', Shortcut);
    CHECK(objects().size() == 3);
}

TEST_CASE("deleting the last object leaves an empty curve to click on") {
    Window window(loadLesson("bicubic"));
    window.press(Delete, Shift);
    window.click(window.ui.canvas.camera.middle);
    CHECK(window.ui.work.fit()->nodes.size() == 1);
}

TEST_CASE_FIXTURE(Studio, "deleting the last object in space flattens a view from behind, with the axes open") {
    ui.panel.opened[Section::Axes] = true;
    ui.work.setView({.yaw = 170});
    settle();
    press(Delete, Shift);
    CHECK(ui.canvas.camera.limits().size().x > 4);
}

TEST_CASE_FIXTURE(Studio, "the fitted view holds every object") {
    for (std::size_t k = 0; k < objects().size(); ++k)
        for (const Vec& point : objects()[k].points.positions.toVector())
            CHECK(ui.canvas.camera.viewport.contains(pixelOf(point)));
}
