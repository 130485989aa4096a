#include "gpu/ink.h"
#include "io/drawings/svg_reader.h"
#include "support/drawings.h"
#include "support/splines.h"

using namespace batten;
using namespace batten::test;

namespace {

double sceneInkError(Graphics& graphics, const Scene& scene, const std::optional<View>& view = {}) {
    const Study study(scene);
    Style style = graphics.style();
    style.curveWidth = inkedWidth;
    const Canvas canvas = drawCanvas({scene, study, style}, {{0, 0}, inkedSize}, {.view = view, .bare = true});
    return inkError(graphics.pixelsOf(canvas.drawing), study.fit()->curve, canvas.camera);
}

} // namespace

TEST_CASE("every method's own form, read back from both paths, agrees with the CPU") {
    Graphics graphics;
    for (const std::string& method : curveMethods()) {
        PointSet data = Random(1).walk(countFor(method, 7), true);
        if (methodNamed(method).has(DoubledNodes)) // the other half of its data
            data.tangents = Random(2).walk(data.size(), true).positions;
        const Fit fit = fitCurve(data, {.method = method, .spacing = Spacing::Centripetal});
        for (const Path path : {Path::Vertex, Path::Tessellation}) {
            INFO(method, " on path ", int(path));
            const auto points = graphics.renderer.strokes().sample(fit, timesOf(fit.curve, 12), path, true, true);
            CHECK((path == Path::Vertex ? points.size() == 12 : points.size() > 12));
            CHECK(std::is_sorted(points.begin(), points.end(),
                                 [](const auto& a, const auto& b) { return a.t < b.t; }));
            double worst = 0;
            for (const CurvePoint& point : points)
                worst = std::max(worst, norm(point.point - fit.curve.at(point.t)));
            CHECK(worst < (method == "monomial" ? 2e-2 : 1e-4));
        }
    }
}

TEST_CASE("both paths evaluate a rational curve in homogeneous form") {
    Graphics graphics;
    PointSet data = Random(1).walk(7, true);
    data.weights = {1, 3, 0.5, 1, 2, 0.3, 1};
    for (const std::string& method : curveMethods(Rational)) {
        const Fit fit = fitCurve(data, {method});
        for (const Path path : {Path::Vertex, Path::Tessellation}) {
            INFO(method, " on path ", int(path));
            const auto points = graphics.renderer.strokes().sample(fit, timesOf(fit.curve, 40), path, true, false);
            CHECK(points.size() == 40);
            for (const CurvePoint& point : points)
                CHECK(norm(point.point - fit.curve.at(point.t)) < 1e-5);
        }
    }
}

TEST_CASE("the triangular schemes run in the shader for 32 points") {
    Graphics graphics;
    for (const Settings& settings : {Settings{"aitken", Spacing::Chebyshev}, Settings{"bezier"}}) {
        const Scene scene{.objects = Object{.points = generate({Preset::Semicircle, 32}, Spacing::Chebyshev),
                                            .settings = settings}};
        const Study study(scene);
        const auto report =
            graphics.renderer.prepare(drawCanvas({scene, study, graphics.style()}, {{0, 0}, {800, 600}}).drawing);
        CHECK_FALSE(report.curve->reexpressed);
        CHECK(report.curve->formError.value() > 0);
    }
}

TEST_CASE("a form that float32 wrecks is re-expressed, and raw keeps the wreck") {
    Graphics graphics;
    Scene scene = sceneOf(semicircle(30), "bernstein");
    scene.active().perturbation = {15, {0.002, 0, 0}};
    scene.show(overlay::raw, true);
    const Study study(scene);
    const auto report =
        graphics.renderer.prepare(drawCanvas({scene, study, graphics.style()}, {{0, 0}, {800, 600}}).drawing);
    CHECK(report.curve->reexpressed);
    CHECK_FALSE(report.raw->reexpressed);
    CHECK(report.raw->formError.value() > 10);
}

TEST_CASE("a scheme that is too long to draw still has its rounding measured, on either path") {
    Graphics graphics;
    Scene scene = sceneOf(semicircle(mostOwnPoints + 1), "aitken");
    const Study study(scene);
    const Camera camera = drawCanvas({scene, study, graphics.style()}, {{0, 0}, {800, 600}}).camera;
    const Form* aitken = study.fit()->rule().form;
    const double error = graphics.renderer.formErrors(*study.fit(), camera).at(aitken);
    CHECK(error > 0);
    graphics.renderer.choosePath(Path::Tessellation);
    CHECK(graphics.renderer.formErrors(*study.fit(), camera).at(aitken) == error);
}

TEST_CASE("the picture is true to a quarter of a pixel") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        INFO("path ", int(path));
        for (const std::string& method : curveMethods()) {
            INFO(method);
            CHECK(sceneInkError(graphics, sceneOf(Random(2).walk(7), method)) <= 0.25);
        }

        Scene nudged = sceneOf(semicircle(32), "bernstein");
        nudged.active().perturbation = {16, {0.002, 0, 0}};
        CHECK(sceneInkError(graphics, nudged) <= 0.25);

        Scene cusp = sceneOf({{{0, 0, 0}, {1, 0, 0}}}, "hermite");
        cusp.active().points.tangents = {{3, 3, 0}, {3, -3, 0}};
        CHECK(sceneInkError(graphics, cusp, View{{0.5, 0.4, 0}, {0.6, 0.5}}) <= 0.25);

        Scene map = sceneOf({}, "catmull-rom");
        for (const Vec& point : Random(3).walk(7).positions.toVector())
            map.active().points.positions.append(point + Vec(500'000, 5'400'000, 0));
        CHECK(sceneInkError(graphics, map) <= 0.25);

        for (const char* method : {"aitken", "catmull-rom"}) {
            const Scene scene = sceneOf(Random(4).walk(7), method);
            CHECK(sceneInkError(graphics, scene, View{Study(scene).fit()->curve.at(1.37), {4e-6, 3e-6}}) <= 0.25);
        }
    }
}

TEST_CASE("rational curves and B-splines are true under deep zoom, heavy weights and timestamps") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        INFO("path ", int(path));
        CHECK(sceneInkError(graphics, ninePointCircle()) <= 0.25);
        CHECK(sceneInkError(graphics, ninePointCircle(), View{{std::cos(0.3), std::sin(0.3), 0}, {4e-7, 3e-7}}) <=
              0.25);
        for (const char* method : {"nurbs", "rational-bezier"}) {
            for (const double weight : {1e-4, 1e4}) {
                INFO(method, " with ", weight);
                Scene scene = sceneOf(
                    {.positions = {{0, 0, 0}, {1, 2, 0}, {3, 2, 0}, {4, 0, 0}}, .weights = {1, weight, 1, 1}},
                    method);
                CHECK(sceneInkError(graphics, scene) <= 0.25);
                CHECK(sceneInkError(graphics, scene, View{Study(scene).fit()->curve.at(0.98), {4e-5, 3e-5}}) <=
                      0.25);
            }
        }
        // The same curve as on small nodes, which the picture is compared with.
        Scene plain = sceneOf(Random(4).walk(7), "nurbs"), stamped = plain;
        constexpr double a = 1.7e12, b = a + 1, c = a + 2;
        plain.active().settings = splineSettings(5, {0, 0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2, 2});
        stamped.active().settings = splineSettings(5, {a, a, a, a, a, a, b, c, c, c, c, c, c});
        const Curve curve = Study(plain).fit()->curve;
        Style style = graphics.style();
        style.curveWidth = inkedWidth;
        const Study study(stamped);
        const Canvas canvas = drawCanvas({stamped, study, style}, {{0, 0}, inkedSize},
                                         {.view = View{curve.at(0.7), {4e-6, 3e-6}}, .bare = true});
        CHECK(inkError(graphics.pixelsOf(canvas.drawing), curve, canvas.camera) <= 0.25);
    }
}

TEST_CASE("many outlines are drawn as one curve, which looks as they do one by one") {
    Graphics graphics;
    std::string drawing = "<svg>";
    for (int k = 0; k < 300; ++k)
        drawing += fmt::format(R"(<path d="M{} {}h4a3 3 0 0 1 0 6c-2 1-3 0-4-2{}"/>)", 12 * (k % 20), 12 * (k / 20),
                               k % 2 == 0 ? "z" : "");
    const Scene scene = readSvg(drawing + "</svg>", "grid").scene;
    const Study study(scene);
    Style style = graphics.style();
    style.curveWidth = 1.5;
    const Canvas canvas = drawCanvas({scene, study, style}, {{0, 0}, {480, 360}}, {.bare = true});
    CHECK(itemsOf<CurveStroke>(canvas.drawing).size() == 2);
    Drawing apart{canvas.drawing.rect, canvas.drawing.background};
    for (std::size_t k = 0; k < scene.objects.size(); ++k)
        apart.items.emplace_back(
            CurveStroke{std::get<CurveStudy>(study[k]).fit()->curve, canvas.camera, {Color(), 1.5}});
    const std::vector<Color> together = graphics.pixelsOf(canvas.drawing), alone = graphics.pixelsOf(apart);
    int worst = 0;
    for (std::size_t i = 0; i < alone.size(); ++i)
        worst = std::max(worst, std::abs(together[i].r - alone[i].r));
    CHECK(worst <= 64); // a stroke starts afresh in each block, and two edges over one another add up to a quarter
}

TEST_CASE("the picture is true however steeply, and however far, the curve runs out of it") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (int count = 29; count <= 41; count += 3) {
            const Scene scene{.objects = Object{.points = generate({Preset::Runge, count}, Spacing::X),
                                                .settings = {"lagrange", Spacing::X}}};
            CHECK_MESSAGE(sceneInkError(graphics, scene, View{{0, 0.5, 0}, {1.2, 0.9}}) <= 0.25, count);
        }
        for (const Vec& tangent :
             {Vec(1, 1e7, 0), Vec(1e7, 1, 0), Vec(1e7, -1e7, 0), Vec(1, 1e4, 0), Vec(0, -1e10, 0)}) {
            Scene scene = sceneOf({{{0, 0, 0}, {3, 1, 0}}}, "hermite");
            scene.active().points.tangents = {tangent, tangent};
            CHECK_MESSAGE(sceneInkError(graphics, scene, View{{2, 0.4, 0}, {2.5, 1.875}}) <= 0.25, tangent.x, " ",
                          tangent.y);
        }
    }
}

TEST_CASE("a raw stroke adds no error of its own, however bent its span") {
    Graphics graphics;
    const Rect screen{{0, 0}, inkedSize};
    const Camera camera = Camera::of(View{{0, 0, 0}, screen.size() / 2.0}, false, screen);
    const Curve arch = Curve::fromBezier(0, 1, std::array<Vec, 3>{{{-110, -130, 0}, {0, 290, 0}, {110, -130, 0}}});
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        const CurveStroke stroke{.curve = arch, .camera = camera, .stroke = {Color(), inkedWidth}, .raw = true};
        CHECK(inkError(graphics.pixelsOf({screen, Color::hex(0xFFFFFF), {stroke}}), arch, camera) <= 0.25);
    }
}

TEST_CASE("in perspective a stroke keeps its width, and stops at the near plane") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const char* method : {"aitken", "cubic-spline"}) {
            const Scene scene = sceneOf(Random(5).walk(7, true), method);
            CHECK(sceneInkError(graphics, scene) <= 0.25);
            // Looking along the curve from part way down it, so that much of it is behind the viewer.
            CHECK(sceneInkError(graphics, scene, View{Study(scene).fit()->curve.at(1.5), {0.4, 0.3}, 1, 85, 5}) <=
                  0.25);
        }
    }
}

TEST_CASE("pieces far smaller than a pixel are merged, and the picture stays true") {
    Graphics graphics;
    CHECK(sceneInkError(graphics, sceneOf(semicircle(30'000), "catmull-rom")) <= 0.25);
}

TEST_CASE("a long straight stroke of any width has an exact edge from end to end") {
    Graphics graphics;
    const Rect screen{{0, 0}, {1000, 700}};
    const Camera camera = Camera::of(View{{0, 0, 0}, screen.size() / 2.0}, false, screen);
    const Vec from(-470.3, -310.6, 0), to(900.2, 560.9, 0);
    const Curve line = Curve::fromBezier(0, 1, std::array{from, to});
    const Vec2 a = camera.pixel(camera.eye(from)), b = camera.pixel(camera.eye(to));
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const double thickness : {0.5, 3.0, 90.0}) {
            const std::vector<Color> pixels = graphics.pixelsOf(
                {screen, Color::hex(0xFFFFFF), {CurveStroke{line, camera, {Color(), thickness}}}});
            double worst = 0;
            for (int i = 0; i < int(pixels.size()); ++i) {
                const double distance = distanceToSegment(Vec2(glm::ivec2(i % 1000, i / 1000)) + 0.5, a, b);
                const double covered = std::clamp(thickness / 2 + 0.5 - distance, 0.0, 1.0);
                worst = std::max(worst, std::abs(1 - pixels[i].r / 255.0 - covered));
            }
            CHECK(worst < 0.02);
        }
    }
}

TEST_CASE("Newton's form gives way to cubics where two nodes are one fraction of the range") {
    Graphics graphics;
    const Fit fit = fitCurve({.positions = {{0, 0, 0}, {1, 1, 0}, {2, 0, 0}}, .times = {-1e20, 0, 1}},
                             {"newton", Spacing::Given});
    const Camera camera = Camera::of({}, false, {{0, 0}, {200, 200}});
    CHECK(graphics.renderer.strokes()
              .prepare({fit.curve, camera, {}, fit.rule().form, fit.nodes}, Path::Vertex)
              .reexpressed);
}
