// Meshes of revolved profiles.

#include "curves/analysis/meridian.h"
#include "support/meshes.h"
#include "support/surfaces.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

using namespace batten;
using namespace batten::test;

namespace {

using std::numbers::pi;

Curve profileOf(const std::vector<Vec2>& corners, bool closed, int degree = 1) {
    PointSet points;
    for (const Vec2& corner : corners)
        points.positions.append({corner, 0});
    return fitCurve(points, with({.method = "b-spline", .closed = closed}, {{"degree", degree}})).curve;
}

/// Four exact quarters, the first of which starts at this angle.
Curve circleAbout(const Vec& centre, double start) {
    auto block = std::make_shared<PieceBlock>();
    const auto at = [&](int eighth) {
        const double angle = start + eighth * pi / 4, weight = eighth % 2 == 0 ? 1 : std::sqrt(0.5);
        return Weighted{centre + Vec(std::cos(angle), std::sin(angle), 0) / weight, weight};
    };
    for (int k = 0; k < 4; ++k)
        block->addRational(k, k + 1, std::array{at(2 * k), at(2 * k + 1), at(2 * k + 2)});
    return Curve({block}, true);
}

/// A face of no area has no side for its normals to be on, so this refuses those too.
void checkSolid(const Curve& profile, double volume) {
    const Mesh mesh = meshOf(profile);
    CHECK(isClosedAndWoundAlike(mesh));
    CHECK(volumeOf(mesh) == doctest::Approx(volume).epsilon(0.002));
}

} // namespace

TEST_CASE("a revolved polygon is one solid, whichever way it runs and on whichever side it lies") {
    struct Case {
        const char* name;
        std::vector<Vec2> corners;
        bool closed;
        double volume;
    };
    const std::vector<Case> cases{
        {"a can", {{0, 0}, {2, 0}, {2, 3}, {0, 3}}, true, 12},
        {"closed by the axis", {{0, -1}, {0, 0}, {2, 0}, {2, 3}, {0, 3}}, false, 12},
        {"repeated points", {{0, 0}, {2, 0}, {2, 0}, {2, 3}, {2, 3}, {2, 3}, {0, 3}, {0, 0}}, true, 12},
        {"both sides", {{-2, 0}, {2, 0}, {2, 3}, {2, 3}, {-2, 3}}, true, 12},
        {"one side within the other", {{-1, 0}, {2, 0}, {2, 3}, {-1, 3}}, true, 12},
        {"a step on each side", {{-1, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 3}, {-3, 3}, {-3, 2}, {-1, 2}}, true, 14},
        {"sides that cross", {{-1, 0}, {3, 0}, {1, 2}, {-3, 2}}, true, 38.0 / 3},
        {"a ring", {{1, 0}, {2, 0}, {2, 3}, {1, 3}}, true, 9},
        {"a hollow", {{0, 0}, {2, 0}, {2, 3}, {0, 3}, {0, 2}, {1, 2}, {1, 1}, {0, 1}}, true, 11},
        {"an hourglass", {{-1, -3}, {1, -3}, {-1, 3}, {1, 3}}, true, 2},
        {"a spur", {{0, 0}, {2, 0}, {3, -1}, {2, 0}, {2, 3}, {0, 3}}, true, 12},
    };
    for (Case tried : cases) {
        INFO(tried.name);
        for (int way = 0; way < 4; ++way) {
            checkSolid(profileOf(tried.corners, tried.closed), pi * tried.volume);
            std::reverse(tried.corners.begin(), tried.corners.end());
            for (Vec2& corner : tried.corners)
                corner.x *= way == 1 ? -1 : 1;
        }
    }
}

TEST_CASE("a whole circle makes a sphere wherever it starts, and off the axis a torus") {
    for (const double start : {0.0, 0.3, 2.0}) {
        checkSolid(circleAbout({0, 5, 0}, start), 4 * pi / 3);
        CHECK_FALSE(crossesAxisUnevenly(circleAbout({0, 5, 0}, start)));
        checkSolid(circleAbout({-40, 0, 0}, start), 80 * pi * pi);
        CHECK(crossesAxisUnevenly(circleAbout({0.01, 0, 0}, start)));
    }
    const Mesh ball = meshOf(circleAbout({0, 0, 0}, 0.3));
    for (const auto& t : ball.triangles) {
        REQUIRE(norm(ball.points[t[0].point] + ball.points[t[1].point] + ball.points[t[2].point]) / 3 > 1 - 0.002);
        REQUIRE(norm(ball.normals[t[0].normal] - ball.points[t[0].point]) < 0.002);
    }
}

TEST_CASE("any closed profile makes a closed mesh") {
    Random random(3);
    for (int round = 0; round < 24; ++round) {
        // Whole numbers make sides that overlap, touch and lie along the axis.
        std::vector<Vec2> corners(4 + random.below(5));
        for (Vec2& corner : corners)
            corner = round % 2 == 0 ? glm::round(3.0 * Vec2(random.vector())) : Vec2(random.vector());
        const Mesh mesh = meshOf(profileOf(corners, true, round % 8 == 1 ? 3 : 1));
        CHECK_MESSAGE(isClosedAndWoundAlike(mesh), round);
        CHECK(volumeOf(mesh) > 0);
    }
}

TEST_CASE("an open profile makes each sheet once, and one on the axis is refused") {
    const auto chordsIn = [](const std::vector<Vec2>& corners) {
        const std::vector<Strand> sheets = meridianOf(profileOf(corners, false), ignoreProgress);
        return sheets.size() == 1 ? sheets[0].size() : 0;
    };
    CHECK(chordsIn({{-1, 2}, {-1, 0}, {1, 0}, {1, 2}}) == 2);
    CHECK(chordsIn({{-1, 0}, {2, 0}}) == 1);
    CHECK(chordsIn({{0, -1}, {0, 0}, {1, 1}, {1, 1}}) == 1);
    CHECK(mentions(errorOf([] { meshOf(profileOf({{0, 0}, {0, 1}}, false)); }), "along the axis"));
}

TEST_CASE("a profile that crosses the axis unevenly gets a note, until it is mended") {
    Scene scene = sceneOf({{{-1, 1, 0}, {0, 0, 0}, {2, 1, 0}}}, "bezier");
    scene.active().properties.sweep = Sweep::Revolve;
    Study study(scene);
    REQUIRE(study.warnings().size() == 1);
    CHECK(mentions(study.warnings()[0], "crosses the axis"));
    scene.active().points.positions.set(2, {1, 1, 0});
    study.update(scene);
    CHECK(study.warnings().empty());
}
