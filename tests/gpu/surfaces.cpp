#include "support/surfaces.h"
#include "figure/canvas/picking.h"
#include "figure/cutting/occluder.h"
#include "figure/drawing/lighting.h"
#include "gpu/tessellator.h"
#include "support/graphics.h"

using namespace batten;
using namespace batten::test;

namespace {

constexpr int side = 301;
constexpr Rect square{{0, 0}, {side, side}};
constexpr std::array bothPaths{Path::Vertex, Path::Tessellation};

Canvas canvasOf(const Graphics& graphics, const Scene& scene, const View& view) {
    const Study study(scene);
    return drawCanvas({scene, study, graphics.style()}, square, {.view = view, .heading = false});
}

Color colorAt(const std::vector<Color>& pixels, const Vec2& at) {
    return pixels[std::size_t(at.y) * side + std::size_t(at.x)];
}

int difference(Color a, Color b) {
    return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)});
}

/// One layer, so that any crack shows the paper: the upper half of an urn, or rational hills.
std::vector<Scene> singleSheets() {
    PointSet dome = urns();
    for (std::size_t i = 0; i < dome.size(); ++i) {
        const Vec p = dome.positions[i], way = unit({p.x, p.y, 0});
        const double round = norm({p.x, p.y, 0}) > 0 ? 1 / std::max(std::abs(way.x), std::abs(way.y)) : 0;
        dome.positions.set(i, {(3.6 - p.z) * std::min(round, 1.14) * Vec2(way), std::sin(3 * p.z) + p.x * p.y / 3});
    }
    while (dome.size() > 16 * 24)
        dome.positions.erase(0);
    dome.connectivity = PatchList{{24, {3, 3}}};
    Random random(1);
    PointSet hills = roughGrid(random, 8, 8, 0.15);
    for (std::size_t i = 0; i < hills.size(); ++i)
        hills.positions.set(i, (hills.positions[i] - Vec(3.5, 3.5, 0)) * Vec(1, 1, 5));
    return {patchScene(dome), gridScene(hills, {8, 8}, "nurbs-surface"),
            gridScene(hills, {8, 8}, "nurbs-surface", 5)};
}

/// Those that the background shows through, however little.
long leakingPixels(Graphics& graphics, const Surface& surface, const View& view, const Fineness& fineness) {
    const SurfaceFill black{
        std::make_shared<const Tessellation>(surface, Camera::of(view, true, square), fineness)};
    const std::vector<Color> pixels = graphics.pixelsOf({square, Color::hex(0xFF0000), {black}});
    return std::count_if(pixels.begin(), pixels.end(), [](Color pixel) { return pixel.r > pixel.g + 2; });
}

} // namespace

TEST_CASE("both paths give the CPU's points and normals, of any degree, with weights, and at a pole") {
    Graphics graphics;
    Random random(1);
    for (const Scene& scene :
         {gridScene(roughGrid(random, 3, 4), {3, 4}, "bicubic"),
          gridScene(roughGrid(random, 5, 5), {5, 5}, "nurbs-surface", 2),
          gridScene(roughGrid(random, 3, 26), {3, 26}, "bezier-surface"), patchScene(urns()), sphereScene()}) {
        const Surface surface = surfaceOf(scene);
        for (const Path path : bothPaths) {
            for (const std::size_t count : {2, 9, surface.patchCount() < 8 ? 140 : 12}) {
                INFO(scene.active().settings.method, ", path ", int(path), ", count ", count);
                const std::vector<SurfacePoint> points = graphics.renderer.surfaces().sample(surface, count, path);
                CHECK(points.size() >= count * count * (surface.isGrid() ? 1 : surface.patchCount()));
                for (std::size_t i = 0; i < points.size(); i += 1 + count * count / 400) {
                    const Jet jet = regularJetOf(surface.patch(points[i].place.patch), points[i].place.at);
                    REQUIRE(norm(points[i].point - jet.at) < 2e-5);
                    REQUIRE(norm(points[i].normal - jet.normal()) < 0.01);
                }
            }
        }
    }
}

TEST_CASE("of two surfaces that cross, the nearer is seen and picked, whichever is active") {
    const auto slope = [](double way) {
        Object object{{{{-1, -1, -way}, {1, -1, way}, {-1, 1, -way}, {1, 1, way}}}, {}, {"bicubic"}};
        object.points.spatial = true;
        object.settings.set(gridSetting, GridSize{2, 2});
        object.overlays = {};
        return object;
    };
    Scene scene{.objects = slope(-0.3)};
    scene.objects.append(slope(0.3));
    Graphics graphics;
    for (const std::size_t active : {0, 1}) {
        scene.objects.activate(active);
        const Study study(scene);
        const Subject subject{scene, study, graphics.style()};
        const Canvas canvas =
            drawCanvas(subject, {{0, 0}, {300, 300}}, {.view = View{{}, {1.2, 1.2}, 1, 0, 90}, .heading = false});
        const std::vector<Color> pixels = graphics.pixelsOf(canvas.drawing);
        for (const std::size_t upper : {0, 1}) {
            const std::size_t x = upper == 0 ? 90 : 210;
            const Color seen = pixels[std::size_t(130) * 300 + x];
            CHECK((seen.b > seen.r + 30) == (upper == active)); // the active one is blue
            CHECK(objectAt(subject, canvas.camera, Vec2(x, 130), 8) == upper);
        }
    }
}

TEST_CASE("of a surface and its copy, the active one is seen") {
    Object object{{{{-1, -1, 0}, {1, -1, 0.3}, {-1, 1, 0}, {1, 1, 0}}}, {}, {"bicubic"}};
    object.points.spatial = true;
    object.settings.set(gridSetting, GridSize{2, 2});
    object.overlays = {};
    Scene scene{.objects = object};
    scene.objects.append(object);
    Graphics graphics;
    for (const std::size_t active : {0, 1}) {
        scene.objects.activate(active);
        const Study study(scene);
        const Canvas canvas = drawCanvas({scene, study, graphics.style()}, {{0, 0}, {300, 300}},
                                         {.view = View{{}, {1.2, 1.2}, 1, 0, 90}, .heading = false});
        const Color seen = graphics.pixelsOf(canvas.drawing)[std::size_t(130) * 300 + 90];
        CHECK(seen.b > seen.r + 30);
    }
}

TEST_CASE("there are no cracks at any zoom, unless the levels are made unequal") {
    Graphics graphics;
    Random random(2);
    for (const Scene& scene : singleSheets()) {
        const Surface surface = surfaceOf(scene);
        for (const Path path : bothPaths) {
            graphics.renderer.choosePath(path);
            for (const double reach : {1.0, 0.1, 1e-3, 1e-7}) {
                INFO(scene.active().settings.method, ", path ", int(path), ", reach ", reach);
                const Vec corner =
                    surface.at({surface.isGrid() ? std::size_t(surface.layout().x + 1) : 13, {1, 1}});
                const View view{reach == 1 ? Vec(0) : corner, Vec2(reach), 1,
                                random.between(0, 90),        84,          reach < 1 && path == Path::Vertex};
                for (const bool moving : {false, true}) {
                    graphics.renderer.setMoving(moving);
                    CHECK(leakingPixels(graphics, surface, view, {}) == 0);
                }
                if (reach == 1) {
                    CHECK(leakingPixels(graphics, surface, view, {.level = 3}) == 0);
                    CHECK(leakingPixels(graphics, surface, view, {.level = 3, .unequal = true}) > 0);
                }
            }
        }
    }
}

TEST_CASE(
    "the triangles of a closed surface pair off along their edges to the last bit, and are as many as is said") {
    Graphics graphics;
    graphics.renderer.choosePath(Path::Tessellation);
    std::map<std::array<float, 6>, int> uses;
    std::size_t triangles = 0;
    OtherDriver driver({"eye"}, 3, [&](const std::vector<float>& floats) {
        for (std::size_t i = 0; i < floats.size(); i += 9, ++triangles) {
            for (std::size_t k = 0; k < 3; ++k) {
                const auto corner = [&](std::size_t c) {
                    return std::array{floats[i + 3 * (c % 3)], floats[i + 3 * (c % 3) + 1],
                                      floats[i + 3 * (c % 3) + 2]};
                };
                const auto a = std::min(corner(k), corner(k + 1)), b = std::max(corner(k), corner(k + 1));
                uses[{a[0], a[1], a[2], b[0], b[1], b[2]}] += a != b ? 1 : 2;
            }
        }
    });
    driver.tessellator.emplace(Cut{Cut::Diagonals::Rising, Cut::Rim::Nearest});
    for (const Scene& scene : {patchScene(urns()), sphereScene()}) {
        uses.clear();
        triangles = 0;
        const auto mesh =
            std::make_shared<const Tessellation>(surfaceOf(scene), Camera::of({{0, 0, 1}, {3, 3}}, true, square));
        graphics.pixelsOf({square, Color(), {SurfaceFill{mesh}}});
        CHECK(triangles == mesh->triangleCount());
        CHECK(std::count_if(uses.begin(), uses.end(), [](const auto& entry) { return entry.second % 2 != 0; }) ==
              0);
    }
}

TEST_CASE("the light, the stripes and the tints are those of the analytic surface") {
    Graphics graphics;
    Random random(3);
    const Scene scene = gridScene(roughGrid(random, 5, 5, 0.7), {5, 5}, "nurbs-surface");
    const Study study(scene);
    const Surface& surface = *study.surface();
    using Paint = SurfaceFill::Paint;
    for (const Paint paint : {Paint::Plain, Paint::Stripes, Paint::Curvature, Paint::Influence, Paint::Gaussian}) {
        for (const double pitch : {80, -80}) {
            const Camera camera = Camera::of({{2, 2, 0}, Vec2(1.2), 1, 20, pitch}, true, square);
            const SurfaceFill fill{
                std::make_shared<const Tessellation>(surface, camera, Fineness{.tolerance = 0.03}),
                lightTheme.surface, paint, 0.5,
                paint == Paint::Influence ? study.as<SurfaceStudy>()->influenceOf(12) : nullptr};
            graphics.renderer.choosePath(bothPaths[pitch > 0]);
            const std::vector<Color> pixels = graphics.pixelsOf({square, Color(), {fill}});
            for (int round = 0; round < 30; ++round) {
                const Vec2 pixel = Vec2(random.below(side), random.below(side)) + 0.5;
                const Place place = Occluder(camera, {fill.mesh}).sightingAt(pixel).value().place;
                const Jet jet = jetOf(surface.patch(place.patch), place.at);
                const double towardViewer = pitch > 0 ? 1 : -1;
                const Vec facing = towardViewer * (camera.rotation * jet.normal());
                const double phase = lighting::stripePhase(facing), offDark = std::abs(phase - std::round(phase));
                const std::array colors{
                    fill.color, offDark < 0.25 ? lighting::darkStripe : lighting::lightStripe,
                    lighting::tinted(fill.color, -towardViewer * jet.meanCurvature() / fill.fullTint),
                    lighting::tinted(
                        fill.color,
                        fill.influence ? lighting::emphasised(fill.influence->at(place) / fill.fullTint) : 0),
                    lighting::tinted(fill.color, jet.gaussianCurvature() / fill.fullTint)};
                INFO("paint ", int(paint), ", pitch ", pitch, ", round ", round);
                if (paint != Paint::Stripes || std::abs(offDark - 0.25) > 0.12)
                    CHECK(difference(colorAt(pixels, pixel), lighting::lit(colors[std::size_t(paint)], facing)) <=
                          6);
            }
        }
    }
}

TEST_CASE("the Gaussian colours are even over a pole, and absent up to the tip of a cone") {
    Scene cone = sceneOf({.positions = {{1, -0.4, 0}, {0, 0.6, 0}}}, "bezier");
    cone.active().properties.sweep = Sweep::Revolve;
    Graphics graphics;
    for (const bool isCone : {false, true}) {
        for (const Path path : bothPaths) {
            const Camera camera = Camera::of({{0, 0, isCone ? 0.6 : 1}, Vec2(0.3), 1, 20, 75, false}, true, square);
            const auto mesh =
                std::make_shared<const Tessellation>(surfaceOf(isCone ? cone : sphereScene()), camera);
            graphics.renderer.choosePath(path);
            const auto pixelsWith = [&](const SurfaceFill& fill) {
                return graphics.pixelsOf({square, Color(), {fill}});
            };
            const std::vector<Color> painted =
                                         pixelsWith({mesh, lightTheme.surface, SurfaceFill::Paint::Gaussian, 2}),
                                     even =
                                         pixelsWith({mesh, lighting::tinted(lightTheme.surface, isCone ? 0 : 0.5)});
            int worst = 0;
            for (std::size_t i = 0; i < painted.size(); ++i)
                worst = std::max(worst, difference(painted[i], even[i]));
            CHECK_MESSAGE(worst <= 4, (isCone ? "cone" : "sphere"));
        }
    }
}

TEST_CASE("a line behind a surface is faint, one in front is whole, and a hidden point can still be picked") {
    Scene scene = sphereScene();
    scene.overlays = scene.active().overlays = {};
    scene.objects.append(Object{.points = {.positions = {{-1.4, -1.2, 0.3}, {1.4, -1.2, 0.3}}, .spatial = true}});
    scene.objects.append(
        Object{.points = {.positions = {{-1.4, 1.2, -0.3}, {0.5, 1.2, -0.3}, {1.4, 1.2, -0.3}}, .spatial = true},
               .overlays = {}});
    Graphics graphics;
    const View front{{0, 0, 0}, Vec2(1.5), 1, 0, 0, false};
    for (const std::size_t active : {1, 2}) {
        scene.objects.activate(active);
        scene.active().overlays = {};
        const Canvas canvas = canvasOf(graphics, scene, front);
        const std::vector<Color> pixels = graphics.pixelsOf(canvas.drawing);
        const auto seenAt = [&](double x) {
            return colorAt(pixels, canvas.camera.project({x, 0, active == 1 ? 0.3 : -0.3}).value());
        };
        // The sphere's outline crosses both lines at x = ±0.954.
        for (const double x : {-1.2, -0.98, -0.92, -0.3, 0.2, 0.92, 0.98})
            CHECK_MESSAGE((seenAt(x) == lightTheme.blue) == (active == 1 || std::abs(x) > 0.954), "object ", active,
                          " at ", x);
        if (active == 2) {
            const Vec2 dot = canvas.camera.project({0.5, 0, -0.3}).value();
            CHECK(difference(colorAt(pixels, dot), lightTheme.ink) > 60);
            CHECK(canvas.drawing.hotspotAt(dot)->focus.is(Focus::Kind::Point, 1));
        }
    }
}

TEST_CASE("a surface's outline is smooth, and on a software rasteriser only while it is at rest") {
    Graphics graphics;
    const Camera camera = Camera::of({{}, Vec2(1.2), 1, 20, 30, false}, true, square);
    const Drawing drawing{square,
                          Color::hex(0xFF0000),
                          {SurfaceFill{std::make_shared<const Tessellation>(surfaceOf(sphereScene()), camera)}}};
    for (const bool moving : {false, true}) {
        graphics.renderer.setMoving(moving);
        const std::vector<Color> pixels = graphics.pixelsOf(drawing);
        const long blended = std::count_if(pixels.begin(), pixels.end(),
                                           [](Color pixel) { return pixel.r > pixel.g + 20 && pixel.r < 235; });
        CHECK((moving && drawsInSoftware() ? blended == 0 : blended > 500));
    }
}
