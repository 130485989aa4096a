#include "figure/cutting/kept_plans.h"
#include "figure/cutting/occluder.h"
#include "support/surfaces.h"

#include <numbers>

using namespace batten;
using namespace batten::test;

namespace {

constexpr Rect picture{{0, 0}, {640, 480}};

/// How far a point of a triangle that is in sight lies from the same point of the surface, at most, in pixels.
double worstStray(const Tessellation& mesh, Random& random) {
    const Camera& camera = mesh.camera;
    double worst = 0;
    for (int round = 0; round < 1500; ++round) {
        const Cell& cell = mesh.cells[random.below(mesh.cells.size())];
        const Patch patch = mesh.inEye(cell);
        const Vec2 square(random.below(cell.steps.x), random.below(cell.steps.y));
        // The right angle is at any corner, since a tessellator may take either diagonal.
        const Vec2 corner(random.below(2), random.below(2)), away = 1.0 - 2.0 * corner;
        const double a = random.between(0.2, 0.5), b = round % 2 == 0 ? 1 - a : random.between(0, 0.5);
        glm::dvec4 flat(0);
        for (const auto& [step, share] : {std::pair(Vec2(0), 1 - a - b), {Vec2(1, 0), a}, {Vec2(0, 1), b}}) {
            const Weighted vertex = pointOf(patch.curveAt(0, (square + corner + step * away).y / cell.steps.y),
                                            (square + corner + step * away).x / cell.steps.x);
            flat += share * vertex.weight * glm::dvec4(vertex.point, 1);
        }
        const Vec drawn = Vec(flat) / flat.w,
                  exact = camera.eye(
                      mesh.surface.at(cell.placeAt((square + corner + Vec2(a, b) * away) / Vec2(cell.steps))));
        if (camera.depth(drawn) > Camera::nearDepth && picture.contains(camera.pixel(drawn)))
            worst = std::max({worst, glm::distance(camera.pixel(drawn), camera.pixel(exact)),
                              std::abs(drawn.z - exact.z) / camera.depth(exact)});
    }
    return worst;
}

} // namespace

TEST_CASE("triangles are within half a pixel of the surface, from any side and at any zoom") {
    Random random(1);
    PointSet lopsided = roughGrid(random, 3, 3);
    lopsided.weights.set(4, 1e3);
    double worstOfAll = 0;
    for (const Scene& scene :
         {patchScene(urns()), sphereScene(), gridScene(roughGrid(random, 7, 5, 1), {7, 5}, "bezier-surface"),
          gridScene(roughGrid(random, 6, 6, 1), {6, 6}, "nurbs-surface"),
          gridScene(lopsided, {3, 3}, "nurbs-surface", 2)}) {
        const Surface surface = surfaceOf(scene);
        for (const double reach : {3.0, 0.5, 1e-2, 1e-7}) {
            for (const bool perspective : {false, true}) {
                INFO(scene.active().settings.method, ", reach ", reach, ", perspective ", perspective);
                const View view{surface.at({random.below(surface.patchCount()), {0.3, 1}}),
                                Vec2(reach),
                                1,
                                random.between(-180, 180),
                                random.between(-90, 90),
                                perspective};
                const Tessellation mesh(surface, Camera::of(view, true, picture));
                REQUIRE_FALSE(mesh.cells.empty());
                CHECK_FALSE(mesh.isCoarse);
                const double worst = worstStray(mesh, random);
                CHECK(worst <= Fineness().tolerance);
                worstOfAll = std::max(worstOfAll, worst);
            }
        }
    }
    CHECK(worstOfAll > 0.2); // so the bound wastes little
}

TEST_CASE("a kept plan stays within half a pixel, and leaves out nothing, however the view wanders") {
    Random random(3);
    int kept = 0;
    for (const Scene& scene :
         {patchScene(urns(4)), sphereScene(), gridScene(roughGrid(random, 6, 6, 1), {6, 6}, "nurbs-surface")}) {
        const Surface surface = surfaceOf(scene);
        for (const double reach : {4.0, 0.7, 1e-5}) {
            for (const bool perspective : {false, true}) {
                INFO(scene.active().settings.method, ", reach ", reach, ", perspective ", perspective);
                KeptPlans plans;
                View view{surface.at({surface.patchCount() / 2, {0.3, 0.6}}), Vec2(reach), 1, 25, 25, perspective};
                for (int frame = 0; frame < 6; ++frame) {
                    const Camera camera = Camera::of(view, true, picture);
                    const std::shared_ptr<const Tessellation> mesh = plans.of(surface, camera, {});
                    plans.forgetUnused();
                    kept += mesh->plan ? 1 : 0;
                    CHECK(worstStray(*mesh, random) <= Fineness().tolerance);
                    const Occluder own(camera, {mesh}),
                        fresh(camera, {std::make_shared<const Tessellation>(surface, camera)});
                    for (const Vec2& pixel : {Vec2(3, 3), Vec2(637, 240), Vec2(320, 477), Vec2(300, 200)})
                        CHECK(own.sightingAt(pixel).has_value() == fresh.sightingAt(pixel).has_value());
                    view =
                        panned(orbited(view, 40.0 * Vec2(random.vector())), camera, 30.0 * Vec2(random.vector()));
                    view.reach *= random.between(0.94, 1.03);
                }
            }
        }
    }
    CHECK(kept > 30);
}

TEST_CASE("the level follows the view, and patches out of it get no triangles") {
    const Surface many = surfaceOf(patchScene(urns(25)));
    const auto meshAt = [&](const Vec& centre, double reach) {
        return Tessellation(many, Camera::of({centre, Vec2(reach), 1, 0, 90, false}, true, picture));
    };
    CHECK(meshAt({8, 8, 0}, 12).cells.size() == 800);
    CHECK(meshAt({8, 8, 0}, 12).triangleCount() > 3 * meshAt({8, 8, 0}, 100).triangleCount());
    const Tessellation close = meshAt({8, 8, 0}, 1.5);
    CHECK(std::all_of(close.cells.begin(), close.cells.end(),
                      [](const Cell& cell) { return cell.patch / 32 == 12; }));
    CHECK(meshAt({80, 8, 0}, 12).cells.empty());
    CHECK(Tessellation(many, close.camera, {.mostTriangles = 500}).isCoarse);
}

TEST_CASE("a wild patch of high degree is given up early, and said to be coarse") {
    Random random(3);
    // Like the Bézier points of a polynomial of degree 64: tame at the ends, and swinging hugely between them.
    std::vector<Vec> points;
    for (int k = 0; k <= 64; ++k) {
        const double swing = std::pow(10, 25 * std::sin(std::numbers::pi * k / 64)) * (k % 2 == 0 ? 1 : -1);
        const double y = random.between(0.5, 1), z = random.between(0.5, 1);
        points.push_back(swing * Vec(1, y, z));
    }
    const Surface wild =
        surfaceOf(gridScene({.positions = SharedArray<Vec>(points), .spatial = true}, {13, 5}, "bezier-surface"));
    const Tessellation mesh(wild, Camera::of({{}, Vec2(3), 1, 20, 30, true}, true, picture));
    CHECK(mesh.isCoarse);
    CHECK((!mesh.cells.empty() && mesh.cells.size() < 10'000));
    CHECK(mesh.triangleCount() * points.size() <= 2'000'000 * 16);
}

TEST_CASE("a high degree costs a surface no triangles while it can meet the tolerance") {
    Random random(4);
    std::vector<Vec> points(std::size_t(26) * 26);
    std::generate(points.begin(), points.end(), [&] { return random.vector(true); });
    const Surface crumpled =
        surfaceOf(gridScene({.positions = SharedArray<Vec>(points), .spatial = true}, {26, 26}, "bezier-surface"));
    const Camera camera = Camera::of({{}, Vec2(1), 1, 20, 30, true}, true, picture);
    const auto needed = double(Tessellation(crumpled, camera).triangleCount());
    CHECK_FALSE(Tessellation(crumpled, camera, {.mostTriangles = needed}).isCoarse);
    const Tessellation coarse(crumpled, camera, {.mostTriangles = needed - 1});
    CHECK(coarse.isCoarse);
    CHECK(double(coarse.triangleCount() * points.size()) <= needed * 16);
}

TEST_CASE("a sphere hides what is inside it or behind it, and not what lies on its near side") {
    const Surface sphere = surfaceOf(sphereScene());
    Random random(2);
    for (const bool perspective : {false, true}) {
        const Camera camera = Camera::of({{0.2, 0, 0}, Vec2(1.5), 1, 40, 20, perspective}, true, picture);
        const Occluder occluder(camera, {std::make_shared<const Tessellation>(sphere, camera)});
        const Vec centre = camera.eye(Vec(0));
        const double radius = camera.scale.x;
        for (int round = 0; round < 2000; ++round) {
            const Vec point = camera.eye(round % 2 == 0 ? 1.3 * random.vector(true) : unit(random.vector(true)));
            const Vec toViewer = unit({-Vec2(point) * camera.perspective, camera.depth(point)});
            // The least distance from the centre, on the way to the viewer.
            const double ahead = glm::dot(centre - point, toViewer),
                         least = norm(point + std::max(ahead, 0.0) * toViewer - centre);
            if (least < radius - 2 && picture.contains(camera.pixel(point)))
                REQUIRE(occluder.hides(point));
            if (least > radius - 1e-6)
                REQUIRE_FALSE(occluder.hides(point));
        }
        const Occluder::Sighting seen = occluder.sightingAt({300, 200}).value();
        CHECK(glm::distance(camera.project(sphere.at(seen.place)).value(), Vec2(300, 200)) < 1);
        CHECK(seen.z > centre.z);
    }
}

TEST_CASE("millions of slivers across the whole picture hide a point without filling the memory") {
    const Camera camera = Camera::of({{}, Vec2(1), 1, 45, 90, false}, true, picture);
    auto mesh = std::make_shared<Tessellation>(
        bicubicThrough({{-1, -1, 0}, {1, -1, 0}, {-1, 1, 0}, {1, 1, 0}}, 2, 2), camera);
    mesh->cells[0].steps = {1, Fineness::mostSteps};
    mesh->cells.resize(50'000, mesh->cells[0]);
    const Occluder occluder(camera, {mesh});
    CHECK(occluder.hides(camera.eye({0.1, 0.2, -1})));
}

TEST_CASE("a coarse heap of slivers is searched only so long, and a true one to the end") {
    const Camera camera = Camera::of({{}, Vec2(1), 1, 45, 90, false}, true, picture);
    const auto squareAt = [&](double z, double r) {
        return std::make_shared<Tessellation>(
            bicubicThrough({{-r, -r, z}, {r, -r, z}, {-r, r, z}, {r, r, z}}, 2, 2), camera);
    };
    const auto heap = squareAt(0, 0.01);
    heap->cells[0].steps = {1, Fineness::mostSteps};
    heap->cells.resize(1000, heap->cells[0]);
    for (const bool coarse : {false, true}) {
        heap->isCoarse = coarse;
        const Occluder occluder(camera, {squareAt(2, 1), heap});
        CHECK(occluder.hides(camera.eye({0.001, 0.002, -1})));
        // Only the lid hides this point, and the search comes to it last.
        int hidden = 0;
        for (int k = 0; k < 400; ++k)
            hidden += occluder.hides(camera.eye({0.001, 0.002, 1})) ? 1 : 0;
        CHECK(hidden > 0);
        CHECK((hidden < 400) == coarse);
    }
}
