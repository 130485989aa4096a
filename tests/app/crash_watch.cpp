#include "app/crash_watch.h"

#include "gpu/checks/self_check.h"
#include "gpu/driver.h"
#include "gpu/ink.h"
#include "io/files.h"
#include "support/surfaces.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

namespace fs = std::filesystem;

/// Shows a scene, and copies the marks that are there while the driver has a shader that holds `marker`. That is
/// what a crash at that moment would leave.
void crashOn(std::string_view marker, const Scene& scene, Path path, const fs::path& left) {
    const Scratch live;
    Graphics graphics;
    graphics.renderer.choosePath(path);
    watchForCrashes(graphics.renderer, live.path);
    const auto compiler = editedShaders([&](const std::string& text) {
        if (mentions(text, marker))
            fs::copy(live.path, left, fs::copy_options::recursive | fs::copy_options::skip_existing);
    });
    const Study study(scene);
    graphics.pixelsOf(drawCanvas({scene, study, graphics.style()}, wholeView).drawing);
    CHECK(fs::is_empty(live.path));
}

/// Starts as the window does, with a driver that must not be given a shader that holds `marker`.
struct NextStart : Window {
    NextStart(std::string_view marker, const fs::path& left)
        : Window(Document()),
          compiler(editedShaders([marker](const std::string& text) { CHECK_FALSE(mentions(text, marker)); })),
          note(watchForCrashes(ui.renderer, left)) {
        CHECK_FALSE(chooseSoundPath(ui.renderer, ui.renderer.path()).has_value());
    }
    void show(const Scene& shown) {
        scene() = shown;
        hover(nowhere);
    }

    Wrapped<&glad_glShaderSource> compiler;
    std::string note;
};

} // namespace

TEST_CASE("after a crash on a form, the next start says so and draws the same curve as cubics, on both paths") {
    const Scratch left;
    constexpr std::string_view marker = "#define FORM_AITKEN";
    Scene scene = sceneOf(textbookPoints(), "aitken");
    crashOn(marker, scene, Path::Vertex, left.path);

    NextStart next(marker, left.path);
    for (const std::string& words : {std::string("Aitken"), std::string("cubics"), textOf(left.path)})
        CHECK(mentions(next.note, words));
    scene.show(overlay::raw, true);
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        next.ui.renderer.choosePath(path);
        for (const PageName sheet : {"rounding", "code", "stages"}) {
            scene.viewState.page = sheet;
            next.show(scene);
            CHECK(mentions(next.interface.status(), "Aitken form has failed on this graphics driver"));
        }
        const Fit& fit = *next.ui.work.fit();
        const Camera camera = Camera::of({Vec(0), Vec2(1.5)}, false, wholeView);
        const Drawing drawing{camera.viewport,
                              Color::hex(0xFFFFFF),
                              {CurveStroke{fit.curve, camera, {Color(), inkedWidth}, fit.rule().form, fit.nodes}}};
        CHECK(inkError(renderRows(next.ui.renderer, drawing, 0, inkedSize.y), fit.curve, camera) <= 0.25);
    }
    next.show(sceneOf(textbookPoints(), "bernstein"));
    CHECK(mentions(next.interface.status(), "form in float32"));
}

TEST_CASE("after a crash on surfaces the other path draws them, and after one on each they are left out") {
    const Scratch left;
    crashOn("uniform int firstCell", sphereScene(), Path::Vertex, left.path);
    {
        NextStart next("uniform int firstCell", left.path);
        CHECK(mentions(next.note, "Only the tessellation path"));
        CHECK_FALSE(next.ui.renderer.obstacleTo(Path::Vertex).empty());
        next.show(patchScene(urns()));
        CHECK(mentions(next.interface.status(), "Tessellation shader  ·  Bézier patches"));
    }
    crashOn("patch in int cellIndex", sphereScene(), Path::Tessellation, left.path);
    NextStart next("Cell cellAt", left.path);
    CHECK(mentions(next.note, "left out"));
    next.show(patchScene(urns()));
    CHECK(mentions(next.interface.status(), "surfaces are left out"));
}

TEST_CASE("a shader that nothing can replace is tried again") {
    const Scratch left;
    const Scene scene = sceneOf(textbookPoints(), "aitken");
    crashOn("uniform highp sampler2D atlas", scene, Path::Vertex, left.path);
    Graphics graphics;
    CHECK(mentions(watchForCrashes(graphics.renderer, left.path), "tried again"));
    CHECK(graphics.renderer.programs().avoided.empty());
    const Study study(scene);
    graphics.pixelsOf(drawCanvas({scene, study, graphics.style()}, wholeView).drawing);
    CHECK(watchForCrashes(graphics.renderer, left.path).empty());
}

TEST_CASE("another Batten that is compiling has not crashed, and a folder that cannot be written stops nothing") {
    const Scratch folder;
    Graphics graphics;
    Renderer other(graphics.headless.typeface());
    watchForCrashes(graphics.renderer, folder.path);
    int looks = 0;
    {
        const auto compiler = editedShaders([&](const std::string&) {
            looks += fs::is_empty(folder.path) ? 0 : 1;
            CHECK(watchForCrashes(other, folder.path).empty());
        });
        CHECK_FALSE(chooseSoundPath(graphics.renderer, Path::Vertex).has_value());
    }
    CHECK(looks > 0);
    writeFile(folder.path / "file", "");
    CHECK(watchForCrashes(other, folder.path / "file" / "crashes").empty());
    CHECK_FALSE(chooseSoundPath(other, Path::Vertex).has_value());
}
