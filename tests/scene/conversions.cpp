#include "scene/curve/conversions.h"
#include "curves/analysis/shape.h"
#include "scene/editing/handles.h"
#include "scene/editing/links.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

namespace {

Curve curveOf(const Scene& scene) {
    return fitCurve(scene.active().points, scene.active().settings).curve;
}

void checkSameShape(const Curve& a, const Curve& b) {
    REQUIRE(a.pieceCount() == b.pieceCount());
    CHECK(a.closed() == b.closed());
    for (std::size_t i = 0; i < a.pieceCount(); ++i) {
        const auto at = [&](const Curve& curve, double u) {
            return curve.piece(i).at(blend(curve.piece(i).t0, curve.piece(i).t1, u));
        };
        CHECK(norm(at(a, 0.3) - at(b, 0.3)) + norm(at(a, 0.9) - at(b, 0.9)) < 1e-11);
    }
}

} // namespace

TEST_CASE("converting or raising a curve keeps its shape") {
    for (const std::string& method : curveMethods()) {
        for (const int variant : {0, 1, 2}) {
            PointSet points = Random(1).walk(9, true);
            points.weights = {1, 2, 0.5, 1, 3, 1, 1, 0.3, 2};
            const Scene scene{
                .objects =
                    Object{.points = points,
                           .settings = with({.method = method, .spacing = Spacing::Chord, .closed = variant > 0},
                                            {{"degree", 3 + variant}, {"tension", variant / 2.0}})}};
            const Curve curve = curveOf(scene);
            for (const auto convert : {convertToBezier, elevate, convertToHermite, convertToSpline}) {
                INFO(method, ", variant ", variant);
                Scene converted = scene;
                if (convert == convertToHermite && !hasHermiteForm(curve))
                    continue;
                convert(converted, curve);
                checkSameShape(curve, curveOf(converted));
            }
        }
    }
}

TEST_CASE("splitting a Bezier curve gives its two parts, joined G2") {
    Scene scene = sceneOf(Random(2).walk(6), "bezier");
    const Curve whole = curveOf(scene);
    splitAt(scene, whole, 0.3);
    const Curve parts = curveOf(scene);
    CHECK(norm(parts.at(0.5) - whole.at(0.15)) + norm(parts.at(1.5) - whole.at(0.65)) < 1e-14);
    CHECK(joinAfter(parts, 0).geometric == 2);
    CHECK(mentions(errorOf([&] { splitAt(scene, parts, 1); }), "inside a piece"));
}

TEST_CASE("linked handles keep a join C1, aligned ones G1, and free ones nothing") {
    for (const auto& [link, orders] :
         {std::pair(Link::Linked, std::pair(1, 1)), {Link::Aligned, {0, 1}}, {Link::Free, {0, 0}}}) {
        Scene bezier = sceneOf(Random(3).walk(7), "bezier-spline"), hermite = sceneOf(Random(3).walk(3), "hermite");
        setLink(bezier, fitCurve(bezier.active().points, bezier.active().settings), 3, link);
        movePoint(bezier, 4, {9, 9, 0});
        movePoint(bezier, 3, {2, 2, 0});
        setLink(hermite, fitCurve(hermite.active().points, hermite.active().settings), 1, link);
        setTangent(hermite, fitCurve(hermite.active().points, hermite.active().settings), 1, Side::Leaving,
                   {4, 5, 0});
        for (const Scene& scene : {bezier, hermite}) {
            const Join join = joinAfter(curveOf(scene), 0);
            CHECK(std::pair(join.parametric, join.geometric) == orders);
        }
    }
}

TEST_CASE("the wing has NACA 2412's thickness, and its noise follows the seed") {
    const PointSet wing = generate({Preset::Wing, 79}, Spacing::Uniform);
    double thickness = 0;
    for (std::size_t i = 0; i < 39; ++i)
        thickness = std::max(thickness, norm(wing.positions[i] - wing.positions[78 - i]));
    CHECK(std::abs(thickness - 0.12) < 2e-4);
    CHECK(generate({Preset::Wing, 79, 0.01, 1}, Spacing::Uniform) ==
          generate({Preset::Wing, 79, 0.01, 1}, Spacing::Uniform));
    CHECK(generate({Preset::Wing, 79, 0.01, 1}, Spacing::Uniform) !=
          generate({Preset::Wing, 79, 0.01, 2}, Spacing::Uniform));
}
