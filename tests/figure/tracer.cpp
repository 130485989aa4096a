#include "figure/tracer.h"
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

TEST_CASE("what is out of sight is not traced") {
    const Curve curve = fitCurve(Random(2).walk(1000), {}).curve;
    const Camera camera = Camera::of({curve.at(500.5), {1e-3, 1e-3}}, false, {{0, 0}, {800, 600}});
    const std::vector<Span> spans = visibleSpans(*curve.blocks()[0], camera, 2);
    REQUIRE((!spans.empty() && spans.size() < 5));
    CHECK(spans[0].piece == 500);
    CHECK(nearestTime(curve, camera, {400, 300}, 5).value() == doctest::Approx(500.5).epsilon(1e-9));
}
