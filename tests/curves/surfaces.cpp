#include "support/surfaces.h"
#include "curves/analysis/sweeps.h"
#include "scene/editing/handles.h"

using namespace batten;
using namespace batten::test;

namespace {

/// The method for curves along each row, and then across, on homogeneous points.
Vec byCurves(const PointSet& grid, GridSize size, const Settings& settings, const Vec2& at) {
    const auto along = [&](const std::vector<Vec>& points, double t) {
        return fitCurve({.positions = SharedArray<Vec>(points), .spatial = true}, settings).curve.at(t);
    };
    std::vector<Vec> tops, bottoms;
    for (int row = 0; row < size.rows; ++row) {
        std::vector<Vec> top, bottom;
        for (int column = 0; column < size.columns; ++column) {
            const Weighted control = grid.weighted(row * size.columns + column);
            top.push_back(control.weight * control.point);
            bottom.emplace_back(control.weight, column, 0);
        }
        tops.push_back(along(top, at.x));
        bottoms.emplace_back(along(bottom, at.x).x, row, 0);
    }
    return along(tops, at.y) / along(bottoms, at.y).x;
}

Vec2 anyFractions(Random& random) {
    return {random.between(0, 1), random.between(0, 1)};
}

/// Two patches over a trough, whose heights across the seam are these, with the second so many times as wide.
Seam seamBetween(const std::array<double, 7>& heights, double widening = 1, double scale = 1,
                 const Vec& shift = Vec(0)) {
    PointSet points{.spatial = true};
    for (int k = 0; k < 32; ++k) {
        const int column = k % 4 + k / 16 * 3, row = k / 4 % 4;
        points.positions.append(shift + scale * Vec((column - 3) * (k < 16 ? 1 : widening), row,
                                                    heights[column] + 0.3 * row * (3 - row)));
    }
    return seamsOf(surfaceOf(patchScene(points))).at(0);
}

} // namespace

TEST_CASE("every surface is its method for curves along the rows and then across, in either order") {
    Random random(1);
    for (const auto& [method, ofCurves] : {std::pair("bicubic", "catmull-rom"),
                                           {"bezier-surface", "bezier"},
                                           {"b-spline-surface", "b-spline"},
                                           {"nurbs-surface", "b-spline"}}) {
        for (int round = 0; round < 8; ++round) {
            const std::string name = method;
            INFO(name, ", round ", round);
            const GridSize size{4 + int(random.below(3)), 4 + int(random.below(4))};
            PointSet points = roughGrid(random, size.rows, size.columns);
            Scene scene = gridScene(points, size, method, 1 + round % 3);
            scene.active().settings.set(*entryNamed(allSettings(), "knots"),
                                        std::string_view(round < 4 ? "clamped" : "uniform"));
            if (!scene.active().method().has(Rational))
                points.weights = {};
            Settings settings = scene.active().settings;
            settings.method = ofCurves;
            const Study study(scene);
            const Surface& surface = *study.surface();
            const Vec2 at = glm::mix(surface.start(), surface.end(), anyFractions(random));
            const Vec expected = byCurves(points, size, settings, at);
            CHECK(norm(pointAt(surface, at.x, at.y) - expected) < 1e-12);
            for (const int first : {0, 1}) {
                const Construction made = construct(study.as<SurfaceStudy>()->nets(), surface.placeOf(at), first);
                CHECK(norm(made.point - expected) < 1e-12);
                CHECK(norm(made.across.at(at[1 - first]) - expected) < 1e-12);
                CHECK(norm(made.curves[1].at(at[first]) - made.stops[1].point) < 1e-12);
            }
        }
    }
}

TEST_CASE("a patch's derivatives are those of its points, and its parts and raisings are the same patch") {
    Random random(2);
    const Patch patch = surfaceOf(gridScene(roughGrid(random, 5, 5), {5, 5}, "nurbs-surface", 4)).patch(0);
    for (int round = 0; round < 20; ++round) {
        constexpr double h = 1e-5;
        const Vec2 at = anyFractions(random), du(h, 0), dv(0, h);
        const Jet jet = jetOf(patch, at);
        CHECK(norm(jet.u - (pointOf(patch, at + du) - pointOf(patch, at - du)) / (2 * h)) < 1e-6);
        CHECK(norm(jet.v - (pointOf(patch, at + dv) - pointOf(patch, at - dv)) / (2 * h)) < 1e-6);
        CHECK(norm(jet.uu - (jetOf(patch, at + du).u - jetOf(patch, at - du).u) / (2 * h)) < 1e-5);
        CHECK(norm(jet.uv - (jetOf(patch, at + dv).u - jetOf(patch, at - dv).u) / (2 * h)) < 1e-5);
        CHECK(norm(jet.vv - (jetOf(patch, at + dv).v - jetOf(patch, at - dv).v) / (2 * h)) < 1e-5);
        CHECK(norm(pointOf(partOf(patch, {0.25, 0.5}, {0.5, 1}), at) -
                   pointOf(patch, Vec2(0.25, 0.5) * (1.0 + at))) < 1e-13);
        CHECK(norm(pointOf(raisedTo(patch, 6), at) - jet.at) < 1e-13);
    }
    CHECK(norm(gridOf(patch, {3, 5})[2 * 4 + 1] - pointOf(patch, {1.0 / 3, 0.4})) < 1e-13);
}

TEST_CASE("a sphere is exact, and has its own normals and curvature at its poles too") {
    const Surface sphere = surfaceOf(sphereScene());
    CHECK((sphere.end() == Vec2(2, 4) && sphere.edges().borders().empty()));
    for (std::size_t k = 0; k < sphere.patchCount(); ++k) {
        for (const Vec2& at : {Vec2(0, 0), Vec2(0, 0.3), Vec2(1, 0.6), Vec2(1, 1), Vec2(0.4, 0.7)}) {
            const Jet jet = regularJetOf(sphere.patch(k), at);
            CHECK(std::abs(norm(jet.at) - 1) < 1e-15);
            CHECK(norm(jet.normal() + jet.at) < 1e-4); // u runs up and v round, so x_u × x_v points inward
            CHECK(std::abs(jet.meanCurvature() - 1) < 1e-4);
        }
    }
    CHECK((typicalCurvatures(sphere).mean == 1 && typicalCurvatures(sphere).gaussian == 1));
    for (const Seam& seam : seamsOf(sphere))
        CHECK((seam.parametric == 1 && seam.geometric == 2));
}

TEST_CASE("a seam is measured, at any size and place") {
    for (const Vec2& placing : {Vec2(1, 0), Vec2(1e-120, 0), Vec2(1e150, 0), Vec2(1, 1e6)}) {
        const double scale = placing.x, shift = placing.y;
        INFO(scale, " at ", shift);
        const auto orders = [&](const std::array<double, 7>& heights, double widening = 1) {
            const Seam seam = seamBetween(heights, widening, scale, Vec(shift));
            return std::pair(seam.parametric, seam.geometric);
        };
        CHECK(orders({0, 1, 1, 1, 1.001, 1, 0}) == std::pair(0, 0));
        CHECK(orders({0, 0.5, 1, 1, 1, 0.499, 0}) == std::pair(1, 1));
        CHECK(orders({0, 0.5, 1, 1, 1, 0.5, 7}) == std::pair(2, 2));
        CHECK(orders({0, 0.5, 1, 1, 1, 0.5, 0}, 2) == std::pair(0, 1));
        CHECK(orders({0, 0.5, 1, 1, 1, -1, 0}, 2) == std::pair(0, 2));
        CHECK(orders({0, 0.5, 1, 1, 1, 0.5, 0}, -1).second == 0); // folded back on itself
    }
    CHECK(std::abs(seamBetween({0, 0, 0, 0, 1, 2, 3}).crease - 45) < 1e-9);
}

TEST_CASE("sides meet whichever way their patches lie") {
    const Surface urn = surfaceOf(patchScene(urns()));
    CHECK(urn.edges().borders().empty());
    CHECK(seamsOf(urn).size() == 60);
    for (const Seam& seam : seamsOf(urn)) {
        const Edges::Meeting other = urn.edges().at(seam.side);
        CHECK(norm(urn.at(seam.side.placeAt(0.3)) - urn.at(other.first.placeAt(other.reversed ? 0.7 : 0.3))) <
              1e-14);
    }
}

TEST_CASE("basis functions sum to 1, and each says how far its point moves the surface") {
    Random random(3);
    for (const char* method : {"bicubic", "bezier-surface", "nurbs-surface"}) {
        Scene scene = gridScene(roughGrid(random, 5, 6), {5, 6}, method, 2);
        const Study study(scene);
        const Place place{random.below(study.surface()->patchCount()), anyFractions(random)};
        double sum = 0;
        for (std::size_t row = 0; row < 30; ++row) {
            const Influence influence = *study.as<SurfaceStudy>()->influenceOf(row);
            scene.active().perturbation = {row, {0, 0, 1}, true};
            CHECK(std::abs(surfaceOf(scene).at(place).z - study.surface()->at(place).z - influence.at(place)) <
                  1e-13);
            CHECK(influence.largest >= std::abs(influence.at(place)));
            sum += influence.at(place);
        }
        CHECK(std::abs(sum - 1) < 1e-13);
    }
}

TEST_CASE("a drag makes only the patches that it reaches, and gives the surface that a fresh start would") {
    Random random(4);
    Scene profile = sceneOf(random.walk(300), "b-spline");
    profile.active().properties.sweep = Sweep::Revolve;
    const PointSet grid = roughGrid(random, 30, 30);
    for (auto [scene, row, reached] : {std::tuple(gridScene(grid, {30, 30}, "bicubic"), 465, 16),
                                       {gridScene(grid, {30, 30}, "nurbs-surface", 2), 465, 9},
                                       {patchScene(urns(9)), 16 * 45, 4},
                                       {profile, 100, 16}}) {
        Study study(scene);
        movePoint(scene, row, scene.active().points.positions[row] + Vec(0.1, 0.2, 0));
        study.update(scene);
        const Surface edited = *study.surface(), fresh = surfaceOf(scene);
        CHECK(edited.patchesMade() == reached);
        for (std::size_t k = 0; k < fresh.patchCount(); ++k)
            REQUIRE(edited.patch(k) == fresh.patch(k));
        CHECK(edited.edges().borders().size() == fresh.edges().borders().size());
    }
}

TEST_CASE(
    "a tube is within a thousandth of its radius of the circle on the frame, and is whole at corners and cusps") {
    Random random(5);
    const PointSet cusp{{{0, 0, 0}, {2, 2, 0}, {0, 2, 0}, {2, 0, 0}}};
    for (const Fit& fit :
         {fitCurve(random.walk(7, true), {"cubic-spline"}), fitCurve(random.walk(6, true), {"aitken"}),
          fitCurve(random.walk(6, true), {.method = "catmull-rom", .closed = true}), fitCurve(cusp, {"bezier"}),
          fitCurve(random.walk(5, true), with({.method = "b-spline", .closed = true}, {{"degree", 1}}))}) {
        for (const double radius : {0.01, 0.7}) {
            INFO(fit.settings.method, ", radius ", radius);
            const Surface tube = tubeAlong(fit.curve, radius);
            const Frames frames(fit.curve);
            for (int round = 0; round < 200; ++round) {
                const double t = fit.curve.timeAt(random.between(0, 1));
                const Frame frame = frames.at(t);
                const Vec outward = pointAt(tube, t, random.between(0, 4)) - frame.at;
                REQUIRE(std::hypot(norm(outward) - radius, glm::dot(outward, frame.forward)) < radius / 1000);
                REQUIRE(norm(pointAt(tube, t, 0) - frame.at - radius * frame.up) < radius / 1000);
            }
            CHECK(tube.edges().borders().size() == (fit.curve.closed() ? 0 : 8));
            for (std::size_t k = 1; k < std::size_t(tube.layout().x); ++k)
                REQUIRE(norm(tube.at({k - 1, {1, 0.3}}) - tube.at({k, {0, 0.3}})) < 1e-13);
        }
    }
}

TEST_CASE("a volume's slice is the volume at that w, and its ball is within a thousandth of the true one") {
    Random random(6);
    PointSet lattice = generate({Preset::Lattice, 5, 0.25}, {});
    const Study study(gridScene(lattice, {5, 5, 5}, "tricubic"));
    const Volume& volume = study.as<VolumeStudy>()->requireVolume();
    CHECK(norm(volume.at({0.25, 0.5, 1}) - lattice.positions[4 * 25 + 2 * 5 + 1]) < 1e-14);
    const Surface ball = volume.ball();
    CHECK(ball.edges().borders().empty());
    for (int round = 0; round < 200; ++round) {
        const Vec2 at = anyFractions(random);
        const double w = random.between(0, 1);
        REQUIRE(norm(pointAt(volume.slice(w), 4 * at.x, 4 * at.y) - volume.at({at, w})) < 1e-13);
        REQUIRE(norm(pointAt(ball, at.x, at.y) - volume.onBall(at)) <
                largestComponent(ball.bounds().size()) / 1000);
    }
}

TEST_CASE("what makes no surface is refused with the cause") {
    Random random(7);
    const auto refusal = [](const Scene& scene) { return Study(scene).error(); };
    PointSet points = roughGrid(random, 4, 5);
    CHECK(mentions(refusal(gridScene(points, {3, 7}, "bicubic")), "needs 21 points, and there are 20"));
    CHECK(mentions(refusal(gridScene(points, {4, 5}, "tricubic")), "LAYERSxROWSxCOLUMNS"));
    CHECK(mentions(refusal(gridScene(points, {2, 5, 2}, "bezier-surface")), "ROWSxCOLUMNS"));
    CHECK(mentions(refusal(patchScene(points)), "16 points each"));
    CHECK(mentions(Study(gridScene(points, {4, 5}, "b-spline-surface", 4)).warnings().at(0), "has degree 3"));
    CHECK(mentions(refusal(gridScene(roughGrid(random, 2, 27), {2, 27}, "bezier-surface")), "25"));
    CHECK(mentions(refusal(gridScene(roughGrid(random, 330, 330), {330, 330}, "b-spline-surface")),
                   "100000 patches"));
    points.weights.set(3, 0);
    CHECK(mentions(refusal(gridScene(points, {4, 5}, "nurbs-surface")), "weight of point 3"));
    for (const bool spatial : {false, true}) {
        Scene swept = sceneOf(random.walk(27, spatial), "bezier");
        swept.active().properties.sweep = Sweep::Revolve;
        CHECK(mentions(refusal(swept), spatial ? "flat" : "25"));
        CHECK(Study(swept).fit());
    }
}
