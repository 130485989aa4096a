// What is reported of a curve is there in its data, and was not made by rounding or missed by sampling.

#include "curves/analysis/shape.h"
#include "figure/captions.h"
#include "support/scenes.h"

#include <cmath>
#include <string>
#include <vector>

using namespace batten;
using namespace batten::test;

namespace {

std::vector<double> inflectionsIn(const Scene& scene) {
    const CurveStudy study(scene.active());
    return inflections(study.requireFit(), {0, study.fit()->curve.pieceCount()}, scene.active().formula());
}

/// On a slanting line, at gaps that differ up to 10,000 times.
PointSet pointsOnLine(Random& random, std::size_t count, double offset) {
    const Vec origin = offset * random.vector(), way = random.vector();
    PointSet points;
    for (double along = -1; points.size() < count; along += std::pow(10, random.between(-4, 0)))
        points.positions.append(origin + along * way);
    return points;
}

} // namespace

TEST_CASE("no method finds an inflection or a loop in points on a line") {
    Random random(7);
    for (const std::string& method : curveMethods()) {
        for (const Settings& settings : choicesOf({method})) {
            for (const double offset : {0.0, 1e3, 1e7}) {
                const std::size_t count = 4 + random.below(20);
                INFO(method, " on ", count, " at ", offset);
                const CurveStudy study(Object{.points = pointsOnLine(random, count, offset), .settings = settings});
                if (!study.fit())
                    continue; // such as clamped ends, with no tangents
                CHECK(inflections(*study.fit(), {0, study.fit()->curve.pieceCount()}).empty());
                CHECK(loopCount(*study.fit()) == 0);
            }
        }
    }
}

TEST_CASE("no method finds an inflection in a straight function, however its arithmetic cancels") {
    for (const std::string& method : curveMethods())
        for (const char* formula : {"x/7", "1e5 + 0.3*x", "(x + 30)^2 - x^2", "log(exp(x/9))"})
            for (const int count : {4, 13, 28})
                CHECK_MESSAGE(inflectionsIn(functionScene(formula, method, count)).empty(), method, formula, count);
}

TEST_CASE("a polynomial through samples of a polynomial has that one's inflections") {
    for (const char* method : {"aitken", "hermite-polynomial"}) {
        for (const NodeRule nodes : {NodeRule::Even, NodeRule::Chebyshev}) {
            for (const int count : {9, 14, 21, 40}) {
                INFO(method, " on ", count);
                for (const char* convex : {"x^4", "(x - 0.3)^8", "1000 + x^6"})
                    CHECK_MESSAGE(inflectionsIn(functionScene(convex, method, count, nodes)).empty(), convex);
                for (const char* turning : {"(x - 0.1)^3", "(x - 0.1)^5", "x + 1e-7*(x - 0.1)^3"}) {
                    const std::vector<double> found = inflectionsIn(functionScene(turning, method, count, nodes));
                    REQUIRE_MESSAGE(found.size() == 1, turning);
                    CHECK(std::abs(found[0] - 0.1) < 0.01);
                }
            }
        }
    }
}

TEST_CASE("small inflections are found: on a slope, and far out on a tail") {
    for (const char* method : {"cubic-spline", "hermite", "b-spline", "bezier", "least-squares", "spline-fit"})
        CHECK_MESSAGE(inflectionsIn(functionScene("x + 1e-9*x^3", method, 10)).size() == 1, method);
    // (e⁻ˣ sin x)″ = −2 e⁻ˣ cos x, and the last of these is where the function is 10⁻²⁶.
    const std::vector<double> found =
        inflectionsIn(functionScene("exp(-x)*sin(x)", "hermite", 2000, NodeRule::Even, {0, 60}));
    REQUIRE(found.size() >= 2);
    CHECK(found.back() > 50);
}

TEST_CASE("a cusp is no loop wherever it lies, and a small loop is one") {
    Random random(8);
    for (int round = 0; round < 100; ++round) {
        const Vec origin = 100.0 * random.vector(), across = random.vector(), up(-across.y, across.x, 0);
        const auto loopsWith = [&](double spread) {
            return loopCount(fitCurve(
                {{origin, origin + (1 + spread) * across + up, origin - spread * across + up, origin + across}},
                {"bezier"}));
        };
        CHECK(loopsWith(0) == 0);
        CHECK(loopsWith(1e-8) == 1);
    }
}

TEST_CASE("a spike as wide as the spacing that is shown is found, wherever it stands") {
    Random random(9);
    for (const NodeRule nodes : {NodeRule::Even, NodeRule::Chebyshev}) {
        for (const int count : {3, 12, 700}) {
            const auto sceneWith = [&](const std::string& formula) {
                return functionScene(formula, "catmull-rom", count, nodes, {2, 5});
            };
            const Scene level = sceneWith("0*x");
            const double spacing = std::stod(liveValue("error-spacing", level, Study(level)));
            CHECK(spacing <= 1.1 * 3 / searchSteps);
            const auto missed = [&](double width) {
                int misses = 0;
                for (int round = 0; round < 12; ++round) {
                    const Scene spiked =
                        sceneWith(fmt::format("abs(x - {}) <= {}", random.between(3.2, 3.8), width / 2));
                    misses += CurveStudy(spiked.active()).miss()->value < 0.4 ? 1 : 0;
                }
                return misses;
            };
            CHECK(missed(spacing) == 0);
            CHECK(missed(spacing / 4) > 0); // so it is no wider than it need be
        }
    }
}
