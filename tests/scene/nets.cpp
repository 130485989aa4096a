// Surfaces that are made from nothing, the edits of their nets, and their curvatures.

#include "io/scene_file.h"
#include "scene/curve/function_edits.h"
#include "scene/editing/edits.h"
#include "scene/lesson/changes.h"
#include "scene/surface/net_edits.h"
#include "support/surfaces.h"

using namespace batten;
using namespace batten::test;

namespace {

Vec atFractions(const Surface& surface, const Vec2& fractions) {
    return surface.at(surface.placeOf(glm::mix(surface.start(), surface.end(), fractions)));
}

double gapBetweenSurfaces(const Scene& a, const Scene& b, Random& random) {
    const Surface first = surfaceOf(a), second = surfaceOf(b);
    double most = 0;
    for (int k = 0; k < 20; ++k) {
        const Vec2 at(random.between(0, 1), random.between(0, 1));
        most = std::max(most, norm(atFractions(first, at) - atFractions(second, at)));
    }
    return most;
}

GridSize gridSizeOf(const Scene& scene) {
    return std::get<GridSize>(scene.active().connectivity());
}

Scene savedAndOpened(const Scene& scene) {
    std::string saved;
    writeDocument(Document(scene), [&](std::string_view part) { saved += part; });
    return readDocument(saved, "file").scene();
}

Scene heightScene(const std::string& formula, int count) {
    Scene scene = welcomeScene();
    chooseFunction(scene, {Formula::typed(formula)}, count);
    return scene;
}

Scene revolvedScene(const SharedArray<Vec>& profile) {
    Scene scene = sceneOf({.positions = profile}, "bezier");
    scene.active().properties.sweep = Sweep::Revolve;
    return scene;
}

} // namespace

TEST_CASE("a row, a column or a knot more leaves a surface as it was, whatever its degrees, knots and weights") {
    Random random(1);
    for (int round = 0; round < 45; ++round) {
        const GridSize grid{2 + int(random.below(4)), 2 + int(random.below(4))};
        const char* method = std::array{"bezier-surface", "b-spline-surface", "nurbs-surface"}[round % 3];
        Scene start = gridScene(roughGrid(random, grid.rows, grid.columns), grid, method, 1 + int(random.below(4)));
        if (round % 2 == 0)
            start.active().settings.set(*entryNamed(allSettings(), "knots"), std::string_view("uniform"));
        Scene scene = start;
        GridSize wanted = grid;
        for (int edit = 0; edit < 4; ++edit) {
            INFO(method, ", round ", round, ", edit ", edit);
            const int direction = int(random.below(2));
            scene.viewState.cursor = random.between(0, 1);
            scene.viewState.cursorAcross = random.between(0, 1);
            scene.viewState.selected =
                edit == 1 ? std::optional(random.below(scene.active().points.size())) : std::nullopt;
            (random.below(2) == 0 ? addNetLine : insertSurfaceKnot)(scene, direction);
            ++(direction == 0 ? wanted.columns : wanted.rows);
            REQUIRE(gridSizeOf(scene) == wanted);
            CHECK(gapBetweenSurfaces(start, scene, random) < 1e-12);
        }
        CHECK(scene.active().points.weights.size() == scene.active().points.size());
        CHECK(savedAndOpened(scene) == scene);

        // Taking lines away again always leaves a surface, down to the last four points.
        for (const int direction : {0, 1}) {
            for (int left = direction == 0 ? wanted.columns : wanted.rows; left > 2; --left) {
                scene.viewState.selected = random.below(scene.active().points.size());
                removeNetLine(scene, direction);
                const Study study(scene);
                CHECK((study.surface() && study.warnings().empty()));
            }
            const Scene least = scene;
            CHECK(mentions(errorOf([&] { removeNetLine(scene, direction); }), "needs 2"));
            CHECK(scene == least);
        }
    }
}

TEST_CASE("a knot goes in at the cursor, as often as the degree allows") {
    Random random(2);
    Scene scene = gridScene(roughGrid(random, 3, 4), {3, 4}, "bezier-surface");
    scene.viewState.cursorAcross = 0.3;
    insertSurfaceKnot(scene, 1);
    insertSurfaceKnot(scene, 1);
    CHECK(surfaceOf(scene).breaks(1) == std::vector{0.0, 0.3, 1.0});
    const Scene full = scene;
    CHECK(mentions(errorOf([&] { insertSurfaceKnot(scene, 1); }), "v = 0.3 is a knot"));
    CHECK(scene == full);
}

TEST_CASE("a bicubic gains a line of its own points, and loses the selected point's") {
    Random random(3);
    const Scene start = gridScene(roughGrid(random, 3, 4), {3, 4}, "bicubic");
    Scene scene = start;
    scene.viewState.selected = 5;
    scene.active().perturbation = {7, {0, 0, 1}, true};
    addNetLine(scene, 0);
    CHECK(norm(scene.active().points.positions[7] - pointAt(surfaceOf(start), 1.5, 1)) < 1e-14);
    CHECK((scene.viewState.selected == 6 && scene.active().perturbation->index == 9));
    scene.viewState.selected = 7;
    removeNetLine(scene, 0);
    CHECK((scene.active().points == start.active().points && scene.active().perturbation->index == 7));
}

TEST_CASE("a net that is filled from its border makes the Coons patch of the surface's four sides") {
    Random random(4);
    for (const char* method : {"bezier-surface", "b-spline-surface", "bicubic"}) {
        INFO(method);
        Scene scene = gridScene(roughGrid(random, 5, 7), {5, 7}, method);
        if (scene.active().settings.method == "b-spline-surface")
            insertSurfaceKnot(scene, 0);
        const Surface before = surfaceOf(scene);
        fillFromBorder(scene);
        const Surface filled = surfaceOf(scene);
        const auto x = [&](double u, double v) { return atFractions(before, {u, v}); };
        for (int k = 0; k < 20; ++k) {
            const double u = random.between(0, 1), v = random.between(0, 1);
            const Vec coons = blend(x(0, v), x(1, v), u) + blend(x(u, 0), x(u, 1), v) -
                              blend(blend(x(0, 0), x(1, 0), u), blend(x(0, 1), x(1, 1), u), v);
            CHECK(norm(atFractions(filled, {u, v}) - coons) < 1e-12);
        }
    }
    Scene list = patchScene(urns());
    list.viewState.patch = 9;
    fillFromBorder(list);
    const std::vector<std::size_t> moved = list.active().points.positions.placesChanged(urns().positions);
    CHECK(moved == std::vector<std::size_t>{149, 150, 153, 154});
}

TEST_CASE("a flat net of any size is a level surface, with nothing to warn of") {
    Scene scene = welcomeScene();
    for (const GridSize size : {GridSize{2, 2}, {4, 7}, {2, 40}, {30, 3}}) {
        chooseFlatNet(scene, size);
        const Study study(scene);
        REQUIRE(study.surface());
        CHECK(study.surface()->bounds().size() == Vec(size.columns - 1, size.rows - 1, 0));
        CHECK((gridSizeOf(scene) == size && study.warnings().empty() && savedAndOpened(scene) == scene));
    }
    const Scene before = scene;
    CHECK(mentions(errorOf([&] { chooseFlatNet(scene, {1, 5}); }), "at least 2"));
    CHECK(mentions(errorOf([&] { chooseFlatNet(scene, {1'000'000'000, 1'000'000'000}); }), "at most"));
    CHECK(scene == before);
}

TEST_CASE("a function of x and y is sampled on a grid, and keeps its formula in a file") {
    for (const char* text : {"x + 2y^2", "z = x + 2 y²", "f(x, y) = x + 2yy"}) {
        const Scene scene = heightScene(text, 5);
        CHECK(scene.active().points.positions[1] == Vec(-0.5, -1, 1.5));
        CHECK((gridSizeOf(scene) == GridSize{5, 5} && savedAndOpened(scene) == scene));
    }
    CHECK((Formula("z = x^2").isHeight() && Formula("y = x^2").isGraph() && Formula("x^2").isGraph()));
    CHECK(changesBetween(heightScene("xy", 3), heightScene("x+y", 3)).has(Change::Function));
    CHECK(std::abs(heightScene("sin(√(x²+y²))/√(x²+y²)", 3).active().points.positions[4].z - 1) < 1e-8);
    CHECK(std::abs(heightScene("sin(xy)/(xy)", 3).active().points.positions[3].z - 1) < 1e-8);
    CHECK(mentions(Study(heightScene("y sin(x)/x", 3)).warnings().at(0), "x = 0, y = -1, so its limit"));
    for (const auto& refused : {std::pair("1/(x²+y²)", "x = 0, y = 0"),
                                {"xy/(x²+y²)", "x = 0, y = 0"},
                                {"y = xy", "start with z ="},
                                {"t + y", "no t"},
                                {"x, y", "no commas"},
                                {"0,5*x*y", "decimal"}})
        CHECK_MESSAGE(mentions(errorOf([&] { heightScene(refused.first, 3); }), refused.second), refused.first);
    CHECK(mentions(errorOf([] { heightScene("xy", 100'000); }), "at most 300"));

    Scene scene = heightScene("xy", 3);
    chooseFunction(scene, {Formula("x^2")}, 9);
    CHECK(Study(scene).fit());
}

TEST_CASE("the curvatures are those of the textbook, at any size and far from the origin") {
    Random random(5);
    for (const double size : {1e-100, 1.0, 1e100}) {
        // z = x² − 3xy, which a biquadratic holds exactly.
        Patch patch{{2, 2}};
        for (int i = 0; i < 3; ++i)
            for (int j = 0; j < 3; ++j)
                patch.points.push_back(
                    {size * (Vec(j / 2.0, i / 2.0, (j == 2 ? 1 : 0) - 0.75 * i * j) + Vec(5e5, 4e6, 0)), 1});
        for (int k = 0; k < 10; ++k) {
            const double x = random.between(0, 1), y = random.between(0, 1), p = 2 * x - 3 * y, q = -3 * x,
                         w = 1 + p * p + q * q;
            const Curvatures found = curvaturesOf(patch, {x, y}).value();
            CHECK(std::abs(found.gaussian * size * size + 9 / (w * w)) < 1e-6);
            CHECK(std::abs(found.mean * size - (1 + q * q + 3 * p * q) / std::pow(w, 1.5)) < 1e-6);
        }
    }
}

TEST_CASE("a pole has the limits of the curvatures, the tip of a cone has none, and rounding makes none") {
    const Patch cap = surfaceOf(sphereScene()).patch(0);
    for (const double u : {0.0, 1e-12, 1e-7, 1e-5, 1e-3, 0.5}) {
        const Curvatures found = curvaturesOf(cap, {u, 0.3}).value();
        CHECK_MESSAGE(std::abs(found.gaussian - 1) + std::abs(std::abs(found.mean) - 1) < 1e-6, u);
    }
    const Surface cone = surfaceOf(revolvedScene({{0, 1, 0}, {0.3, 0.7, 0}, {1, 0, 0}}));
    CHECK_FALSE(curvaturesOf(cone.patch(0), {0, 0.3}));
    CHECK(curvaturesOf(cone.patch(0), {0.4, 0.3}).value().gaussian == 0);
    CHECK(typicalCurvatures(cone).gaussian >= 1);
    CHECK_FALSE(curvaturesOf({{1, 1}, ControlList(4, {Vec(1), 1})}, {0.5, 0.5}));
    CHECK_FALSE(curvaturesOf({{1, 1}, {{Vec(0), 1}, {Vec(1), 1}, {Vec(2), 1}, {Vec(4), 1}}}, {0.5, 0.5}));

    Scene slope = welcomeScene();
    chooseFunction(slope, {Formula("0.3x - 0.7y"), 4e6, 4e6 + 10}, 7);
    const Curvatures flat = curvaturesOf(surfaceOf(slope).patch(8), {0.3, 0.6}).value();
    CHECK((flat.gaussian == 0 && flat.mean == 0));
}
