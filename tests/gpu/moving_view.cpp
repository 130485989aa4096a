#include "figure/cutting/kept_plans.h"
#include "gpu/driver.h"
#include "gpu/ink.h"
#include "support/surfaces.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

/// Counts the bytes that go to the GPU while it lives. Coefficients, cuts and patches go as textures of floats.
struct Uploads {
    std::size_t shapes = 0, rest = 0;

    void addImage(GLsizei across, GLsizei down, GLenum type) {
        (type == GL_FLOAT ? shapes : rest) += std::size_t(across) * std::size_t(down) * (type == GL_FLOAT ? 16 : 1);
    }

    Wrapped<&glad_glTexImage2D> images{[this](auto real, GLenum target, GLint level, GLint format, GLsizei across,
                                              GLsizei down, GLint border, GLenum channels, GLenum type,
                                              const void* pixels) {
        addImage(pixels ? across : 0, down, type);
        real(target, level, format, across, down, border, channels, type, pixels);
    }};
    Wrapped<&glad_glTexSubImage2D> parts{[this](auto real, GLenum target, GLint level, GLint x, GLint y,
                                                GLsizei across, GLsizei down, GLenum channels, GLenum type,
                                                const void* pixels) {
        addImage(across, down, type);
        real(target, level, x, y, across, down, channels, type, pixels);
    }};
    Wrapped<&glad_glBufferData> buffers{
        [this](auto real, GLenum target, GLsizeiptr bytes, const void* content, GLenum usage) {
            rest += content ? std::size_t(bytes) : 0;
            real(target, bytes, content, usage);
        }};
};

const Vec mapOrigin(500'000, 5'400'000, 0);

/// Draws a curve from one view after another, as the window does.
struct Viewer {
    Graphics& graphics;
    Fit fit;
    bool spatial = false;

    double inkErrorFrom(const View& view) const {
        const Camera camera = Camera::of(view, spatial, wholeView);
        const std::vector<Color> pixels = graphics.pixelsOf(
            {wholeView,
             Color::hex(0xFFFFFF),
             {CurveStroke{fit.curve, camera, {Color(), inkedWidth}, fit.rule().form, fit.nodes}}});
        graphics.renderer.forgetUnused();
        return inkError(pixels, fit.curve, camera);
    }
};

PointSet shifted(PointSet points, const Vec& by) {
    for (std::size_t i = 0; i < points.size(); ++i)
        points.positions.set(i, points.positions[i] + by);
    return points;
}

/// What ten frames of a drag on empty canvas send, once the drag is under way.
std::pair<std::size_t, std::size_t> uploadedByDrag(const Scene& scene, Path path) {
    Window window(Document(scene), {800, 560});
    window.ui.renderer.choosePath(path);
    const ViewState before = window.scene().viewState;
    const Vec2 start = window.ui.canvas.camera.viewport.low + Vec2(12);
    window.move(start);
    window.button(scene.isSpatial() ? 0 : 2, true);
    window.settle();
    const auto dragTo = [&](int step) {
        window.move(start + Vec2(9, 2) * double(step));
        window.frame();
    };
    for (const int step : {1, 2})
        dragTo(step);
    const Uploads uploads;
    for (int step = 3; step < 13; ++step)
        dragTo(step);
    REQUIRE(window.scene().viewState.view != before.view);
    REQUIRE_FALSE(window.ui.work.history.canUndo());
    return {uploads.shapes, uploads.rest};
}

} // namespace

TEST_CASE("a pan uploads nothing of a curve, and no more in all for twenty times the points") {
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        INFO("path ", int(path));
        for (const char* method : {"aitken", "bernstein", "hermite", "nurbs"})
            CHECK_MESSAGE(uploadedByDrag(sceneOf(semicircle(7), method), path).first == 0, std::string(method));
        const auto few = uploadedByDrag(sceneOf(shifted(semicircle(3'000), mapOrigin), "catmull-rom"), path),
                   many = uploadedByDrag(sceneOf(shifted(semicircle(60'000), mapOrigin), "catmull-rom"), path);
        CHECK(few.first + many.first == 0);
        CHECK(few.second > 0); // the grid, the words and the controls
        CHECK(double(many.second) < 1.1 * double(few.second));
    }
}

TEST_CASE("an orbit uploads nothing of a curve or a surface") {
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        INFO("path ", int(path));
        CHECK(uploadedByDrag(sceneOf(Random(1).walk(7, true), "cubic-spline"), path).first == 0);
        CHECK(uploadedByDrag(sceneOf(Random(1).walk(3'000, true), "catmull-rom"), path).first == 0);
        Scene model = patchScene(urns(4));
        model.active().overlays = {}; // what a surface hides of a line changes with every view
        CHECK(uploadedByDrag(model, path).first == 0);
    }
}

TEST_CASE("kept cuts stay true to a quarter of a pixel through a pan, at map coordinates and deep zoom") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const char* method : {"aitken", "catmull-rom"}) {
            for (const auto& place :
                 {std::pair(Vec(0), 3.0), {mapOrigin, 3.0}, {mapOrigin, 1e-3}, {Vec(0), 4e-6}}) {
                const Vec origin = place.first;
                const double reach = place.second;
                INFO("path ", int(path), ", ", std::string(method), ", x ", origin.x, ", reach ", reach);
                const Viewer viewer{graphics, fitCurve(shifted(Random(4).walk(7), origin), {method})};
                const Vec way = unit(viewer.fit.curve.piece(viewer.fit.curve.pieceIndexAt(2.37)).at(2.37, 1));
                int framesThatSent = 0;
                // A close view follows the curve for some screens, and so leaves what was cut.
                for (int frame = 0; frame < 12; ++frame) {
                    const Uploads uploads;
                    const Vec centre = viewer.fit.curve.at(2.37) + (reach < 1 ? 0.5 : 0.03) * reach * frame * way;
                    CHECK(viewer.inkErrorFrom({centre, reach * Vec2(1, 0.75)}) <= 0.25);
                    framesThatSent += uploads.shapes > 0 ? 1 : 0;
                }
                CHECK((reach < 1 ? framesThatSent > 2 && framesThatSent <= 6 : framesThatSent <= 2));
            }
        }
    }
}

TEST_CASE("a zoom cuts again in time, and an orbit in perspective stays true") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const char* method : {"aitken", "cubic-spline"}) {
            INFO("path ", int(path), ", ", std::string(method));
            const Viewer flat{graphics, fitCurve(Random(4).walk(7), {method})},
                inSpace{graphics, fitCurve(Random(5).walk(7, true), {method}), true};
            for (int frame = 0; frame < 24; ++frame)
                CHECK(flat.inkErrorFrom({flat.fit.curve.at(2.37), Vec2(3, 2) * std::pow(0.96, frame)}) <= 0.25);
            for (const double reach : {2.5, 0.8})
                for (int frame = 0; frame < 12; ++frame)
                    CHECK(inSpace.inkErrorFrom(
                              {inSpace.fit.curve.at(3), Vec2(reach), 1, 31.0 * frame, 7.0 * frame}) <= 0.25);
        }
    }
}

TEST_CASE("a curve of any depth is true from the front, and when the view then turns") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const char* method : {"aitken", "catmull-rom", "nurbs"}) {
            for (const double depth : {2e3, 1e12, 1e19, 1e150}) {
                INFO("path ", int(path), ", ", std::string(method), ", depth ", depth);
                PointSet points = Random(5).walk(7, true);
                for (std::size_t i = 0; i < points.size(); ++i)
                    points.positions.set(i, points.positions[i] * Vec(1, depth, 1));
                const Viewer viewer{graphics, fitCurve(points, {method}), true};
                const Vec centre = viewer.fit.curve.at(viewer.fit.curve.end() / 2);
                for (const Vec2& step : {Vec2(0, 0), Vec2(0.1, 0), Vec2(0.2, 0), Vec2(0.2, 20 / depth)})
                    CHECK(viewer.inkErrorFrom({centre + Vec(step.x, 0, 0), Vec2(2.5), 1, step.y, 0, false}) <=
                          0.25);
            }
        }
    }
}

TEST_CASE("a long curve, whose runs may each be a patch, is true on both paths") {
    Graphics graphics;
    PointSet spiral;
    for (int i = 0; i < 80; ++i)
        spiral.positions.append((0.3 + i / 40.0) * Vec(std::cos(0.27 * i), std::sin(0.27 * i), 0));
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        const Viewer viewer{graphics, fitCurve(spiral, {"catmull-rom"})};
        for (const double reach : {2.5, 2.4, 0.7, 0.35})
            CHECK(viewer.inkErrorFrom({Vec(0), Vec2(reach)}) <= 0.25);
    }
}

TEST_CASE("a surface that was sent for another view has the outline of a fresh one, and no cracks") {
    Graphics graphics;
    const Surface surface = surfaceOf(patchScene(shifted(urns(), mapOrigin)));
    const auto blackOnRed = [&](const std::shared_ptr<const Tessellation>& mesh) {
        return graphics.pixelsOf({wholeView, Color::hex(0xFF0000), {SurfaceFill{mesh}}});
    };
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        KeptPlans plans;
        for (int frame = 0; frame < 8; ++frame) {
            const Camera camera =
                Camera::of({mapOrigin + Vec(0.02 * frame, 0, 1.8), Vec2(2.4), 1, 47.0 * frame, 80 - 21.0 * frame},
                           true, wholeView);
            const std::shared_ptr<const Tessellation> kept = plans.of(surface, camera, {});
            plans.forgetUnused();
            CHECK((kept->plan != nullptr) == (frame > 0));
            const std::vector<Color> seen = blackOnRed(kept),
                                     fresh = blackOnRed(std::make_shared<const Tessellation>(surface, camera));
            const auto paper = [](const std::vector<Color>& pixels, std::size_t i) {
                return pixels[i].r - pixels[i].g;
            };
            int worst = 0, leaks = 0;
            for (std::size_t i = inkedSize.x; i + inkedSize.x < seen.size(); ++i) {
                worst = std::max(worst, std::abs(paper(seen, i) - paper(fresh, i)));
                const int around =
                    std::max({paper(fresh, i - 1), paper(fresh, i + 1), paper(fresh, i - inkedSize.x),
                              paper(fresh, i + inkedSize.x), paper(fresh, i)});
                leaks += around <= 2 && paper(seen, i) > 2 ? 1 : 0;
            }
            CHECK(worst <= 130); // two samples of four
            CHECK(leaks == 0);
        }
    }
}
