// What real graphics cards ask of a program, and software rasterisers forgive.

#include "gpu/driver.h"
#include "gpu/ink.h"
#include "gpu/saved_state.h"
#include "io/lessons.h"
#include "scene/editing/edits.h"
#include "support/scenes.h"
#include "support/surfaces.h"
#include "support/window.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

/// Notes the length of the arrays in each shader that is compiled.
auto notingRooms(std::set<int>& rooms) {
    return editedShaders([&rooms](const std::string& text) {
        constexpr std::string_view define = "#define MOST_POINTS ";
        if (const std::size_t at = text.find(define); at != std::string::npos)
            rooms.insert(std::stoi(text.substr(at + define.size())));
    });
}

auto texturesUpTo(GLint side) {
    return Wrapped<&glad_glGetIntegerv>([side](auto real, GLenum name, GLint* value) {
        real(name, value);
        *value = name == GL_MAX_TEXTURE_SIZE ? side : *value;
    });
}

struct ReadBacks {
    int count = 0;
    Wrapped<&glad_glGetBufferSubData> reads{
        [this](auto real, GLenum target, GLintptr offset, GLsizeiptr size, void* data) {
            ++count;
            real(target, offset, size, data);
        }};
};

/// In how many of these frames anything is read back.
int framesThatRead(Window& window, int frames, const std::function<void(int)>& before) {
    ReadBacks reads;
    int reading = 0;
    for (int frame = 0; frame < frames; ++frame) {
        before(frame);
        window.frame(1.0 / 60);
        reading += std::exchange(reads.count, 0) > 0 ? 1 : 0;
    }
    return reading;
}

} // namespace

TEST_CASE("a scheme's arrays are under twice as long as it needs, and it is true when they are full") {
    for (const char* method : {"aitken", "bezier", "rational-bezier", "b-spline"}) {
        for (const auto& [count, room] : {std::pair(4, 4), {5, 8}, {8, 8}, {9, 16}, {17, 32}}) {
            const std::string trial = fmt::format("{}, {} points", method, count);
            INFO(trial);
            Graphics graphics;
            PointSet points = generate({Preset::Semicircle, count}, Spacing::Chebyshev);
            if (methodNamed(method).has(Rational))
                points.weights = SharedArray<double>(points.size(), 2.0);
            const Fit fit = fitCurve(points, with({method, Spacing::Chebyshev}, {{"degree", count - 1}}));
            std::set<int> rooms;
            const auto compiler = notingRooms(rooms);
            for (const Path path : {Path::Vertex, Path::Tessellation})
                for (const CurvePoint& point :
                     graphics.renderer.strokes().sample(fit, timesOf(fit.curve, 12), path, true, false))
                    CHECK(norm(point.point - fit.curve.at(point.t)) < 1e-4);
            CHECK(rooms == std::set{room});
        }
    }
}

TEST_CASE("so are a patch's") {
    Random random(3);
    for (const auto& [count, room] : {std::pair(3, 4), {4, 4}, {5, 8}, {8, 8}, {9, 16}, {16, 16}, {17, 26}}) {
        const std::string trial = fmt::format("{} points in a row", count);
        INFO(trial);
        Graphics graphics;
        const Surface surface = surfaceOf(gridScene(roughGrid(random, 3, count), {3, count}, "bezier-surface"));
        std::set<int> rooms;
        const auto compiler = notingRooms(rooms);
        for (const SurfacePoint& sample : graphics.renderer.surfaces().sample(surface, 7, Path::Vertex))
            CHECK(norm(sample.point - surface.at(sample.place)) < 1e-4);
        CHECK(rooms == std::set{room});
    }
}

TEST_CASE("the type of the controls fits the driver's textures at any size, and keeps that size") {
    for (const auto& [ratio, side] : {std::pair(3, 4096), {3, 1024}, {6, 4096}}) {
        const std::string trial = fmt::format("pixel ratio {}, textures up to {}", ratio, side);
        INFO(trial);
        Window window(Document(), {390, 600});
        const auto driver = texturesUpTo(side);
        window.host.pixelRatio = ratio;
        window.ui.work.preferences.textSize = Preferences::largestText;
        window.frame();
        const SavedState state;
        for (GLuint name = 1; name < 100; ++name) {
            if (glIsTexture(name) == GL_FALSE)
                continue;
            glBindTexture(GL_TEXTURE_2D, name);
            for (const GLenum measure : {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT}) {
                GLint texels = 0;
                glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, measure, &texels);
                CHECK(texels <= side);
            }
        }
        CHECK(ImGui::GetFontSize() == doctest::Approx(window.ui.kit.fonts.height(compat::Face::Body)));
        CHECK(ImGui::GetFontSize() > 28 * ratio);
    }
}

TEST_CASE("coefficients that would need too many rows get longer ones") {
    Graphics graphics;
    const Fit fit = fitCurve(Random(1).walk(4), {"catmull-rom"});
    const Camera camera = Camera::of({fit.curve.at(1.5), Vec2(2)}, false, wholeView);
    Coefficients coefficients = cubicCoefficients(&cubicForm, visibleSpans(*fit.curve.blocks()[0], camera, 0));
    const Stretch last = coefficients.stretches.back();
    const glm::vec3 start = coefficients.texels[std::size_t(last.first)];
    constexpr std::size_t padding = 300'001;
    coefficients.texels.insert(coefficients.texels.begin(), padding, glm::vec4(0));

    const auto driver = texturesUpTo(1024);
    const Upload upload(coefficients, std::array{Stretch{last.first + padding, 4, 0, 1}});
    CHECK(upload.data.rowBits == 9);
    CHECK(StrokeShaders(graphics.renderer.programs()).readBack(upload, {Path::Vertex, camera, 1}).at(0).eye ==
          start);
    CHECK(mentions(errorOf([] { makeTexture(GL_R8, {1025, 1}, GL_RED, GL_UNSIGNED_BYTE, nullptr); }), "1024"));
}

TEST_CASE("nothing is read back while the curve and the view stay as they are") {
    for (const char* name : {"rounding", "on-the-gpu", "semicircle"}) {
        for (std::size_t step = 1; step <= loadLesson(name).steps.size(); ++step) {
            INFO(std::string(name), ", step ", step);
            Window window(lessonAt(name, step), {800, 560});
            window.ui.work.setAsking(false);
            window.settle();
            CHECK(framesThatRead(window, 4, [&](int frame) { window.move({400 + frame, 200}); }) == 0);
        }
    }
}

TEST_CASE("a drag or a wiggle reads back in few of its frames, and at rest the curve's own error is measured") {
    for (const Document& document : {Document(welcomeScene()), lessonAt("rounding", 2)}) {
        Window window(document, {800, 560});
        const Vec2 start = window.pixelOf(window.scene().active().points.positions[1]);
        window.move(start);
        window.button(0, true);
        window.settle();
        const auto report = [&] { return window.ui.renderer.prepare(window.ui.canvas.drawing).curve.value(); };
        CHECK(framesThatRead(window, 60, [&](int frame) { window.move(start + Vec2(0.5, 0.2) * (frame + 8.0)); }) <=
              12);
        window.button(0, false);
        window.settle();
        REQUIRE(window.scene().active().points != document.scene().active().points);
        const Typeface typeface;
        CHECK_FALSE(report().carried);
        CHECK(report().formError.value() ==
              Renderer(typeface).prepare(window.ui.canvas.drawing).curve->formError.value());
    }
    Window window(lessonAt("rounding", 2), {800, 560});
    window.press(Space);
    REQUIRE(window.ui.work.playing() == Animation::Wiggle);
    CHECK(framesThatRead(window, 120, [](int) {}) <= 12);
}

TEST_CASE("a form that draws on a measurement from an earlier frame is within the margin that was allowed for it") {
    Graphics graphics;
    const Typeface typeface;
    Renderer resting(typeface);
    graphics.renderer.setMoving(true);
    int carried = 0;
    Random random(25);
    for (const char* method : {"aitken", "lagrange", "newton", "monomial", "bernstein", "nurbs"}) {
        for (int trial = 0; trial < 8; ++trial) {
            PointSet points =
                trial % 2 == 0 ? random.walk(4 + random.below(12)) : semicircle(4 + int(random.below(20)));
            const Settings settings{method, trial % 4 < 2 ? Spacing::Uniform : Spacing::Chord};
            View view{points.positions[points.size() / 2], Vec2(random.between(0.5, 6))};
            const std::size_t dragged = random.below(points.size());
            const Vec drag = 0.02 * random.vector(), pan = 0.03 * random.vector();
            const double zoom = random.between(0.95, 1.05);
            for (int frame = 0; frame < 20; ++frame) {
                points.positions.set(dragged, points.positions[dragged] + drag);
                view = {view.centre + pan, view.reach * zoom};
                const Fit fit = fitCurve(points, settings);
                const CurveStroke stroke{
                    fit.curve, Camera::of(view, false, {{0, 0}, {1920, 1080}}), {}, fit.rule().form, fit.nodes};
                const StrokeReport report = graphics.renderer.strokes().prepare(stroke, Path::Vertex);
                if (!report.carried || report.reexpressed)
                    continue;
                ++carried;
                INFO(std::string(method), ", trial ", trial, ", frame ", frame);
                CHECK(
                    resting.strokes().prepare(stroke, Path::Vertex).formError.value() <=
                    std::max(RoundingMeter::carriedMargin * report.formError.value(), CutView::roundingAllowance));
            }
        }
    }
    CHECK(carried > 300);
}
