#include "figure/cutting/tracer.h"
#include "scene/curve/conversions.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("a curve that is mostly rounding noise is traced in a bounded number of spans") {
    Scene scene = sceneOf(Random(1).walk(70), "aitken");
    const Camera camera = Camera::of({{28, 0, 0}, {30, 10}}, false, {{0, 0}, {800, 600}});
    for (int round = 0; round < 2; ++round) {
        const Curve curve = Study(scene).fit()->curve;
        const std::size_t count = visibleSpans(*curve.blocks()[0], camera, 2).size();
        CHECK((count > 0 && count < 5000));
        convertToBezier(scene, curve);
    }
}

TEST_CASE("without perspective, depth does not multiply the spans") {
    const Camera front = Camera::of({Vec(0), Vec2(9), 1, 0, 0, false}, true, {{0, 0}, {800, 600}});
    for (const char* method : {"aitken", "catmull-rom", "nurbs"}) {
        for (const double depth : {1e3, 1e9, 1e19, 1e150}) {
            INFO(std::string(method), ", depth ", depth);
            PointSet points = Random(3).walk(7, true);
            for (std::size_t i = 0; i < points.size(); ++i)
                points.positions.set(i, points.positions[i] * Vec(1, depth, 1));
            const std::size_t count = visibleSpans(*fitCurve(points, {method}).curve.blocks()[0], front, 2).size();
            REQUIRE((count > 0 && count < 1000));
        }
    }
}

TEST_CASE("what is out of sight is not traced") {
    const Curve curve = fitCurve(Random(2).walk(1000), {}).curve;
    const Camera camera = Camera::of({curve.at(500.5), {1e-3, 1e-3}}, false, {{0, 0}, {800, 600}});
    const std::vector<Span> spans = visibleSpans(*curve.blocks()[0], camera, 2);
    REQUIRE((!spans.empty() && spans.size() < 5));
    CHECK(spans[0].piece == 500);
    CHECK(nearestTime(curve, camera, {400, 300}, 5).value() == doctest::Approx(500.5).epsilon(1e-9));
}
