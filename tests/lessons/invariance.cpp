// What the lesson on affine invariance claims, and what it invites.

#include "lessons/lecture.h"
#include "scene/editing/transform.h"
#include "scene/quantities.h"

namespace batten::test {
namespace {

/// Gives the scene as it was before its map.
Shown unmapped(const Shown& s) {
    return s.after([&](Scene& scene) { transformGripped(scene, {glm::inverse(scene.active().carriedBy)}); });
}

/// Measures by brute force how far the curve is from the old one under the map, and so without `carriedGap`.
double strayOf(const Shown& s) {
    constexpr std::size_t count = 301;
    const Curve old = unmapped(s).curve();
    std::array<std::vector<Vec>, 2> both;
    for (std::size_t k = 0; k < count; ++k) {
        both[0].push_back(s.curve().at(s.curve().timeAt(evenlySpaced(0, 1, k, count))));
        both[1].push_back(s.scene.active().carriedBy * old.at(old.timeAt(evenlySpaced(0, 1, k, count))));
    }
    double furthest = 0;
    for (std::size_t own = 0; own < 2; ++own) {
        for (const Vec& point : both[own]) {
            double nearest = infinity;
            for (std::size_t k = 1; k < count; ++k)
                nearest = std::min(nearest, distanceToSegment(point, both[1 - own][k - 1], both[1 - own][k]));
            furthest = std::max(furthest, nearest);
        }
    }
    return furthest;
}

bool keepsItsTimes(const Shown& s) {
    const Shown old = unmapped(s);
    return forAll(0, s.fit().nodes.size(), [&](std::size_t i) {
        return NEAR(s.curve().fractionAt(s.fit().nodes.t[i]), old.curve().fractionAt(old.fit().nodes.t[i]));
    });
}

bool straysAsTold(const Shown& s) {
    const double told = measureNamed("carried-gap", s.scene, s.whole).value();
    return THAT(told > 0) && THAT(std::abs(told - strayOf(s)) < 0.01 * told + 1e-3);
}

// clang-format off
constexpr auto invarianceRows = std::to_array<Claim>({
    {"affine-invariance", 1, 0, [](const Shown& s) { return THAT(s.uses("bezier")) && THAT(strayOf(s) < 1e-9); }},
    {"affine-invariance", 2, 0, [](const Shown& s) {
        return THAT(s.scene.active().carriedBy == scalingBy({5, 1, 1})) && THAT(s.fit().settings.chordExponent() == 1) &&
               straysAsTold(s) && THAT(strayOf(s) > 1) && THAT(strayOf(s.withSpacing(Spacing::Uniform)) < 1e-9); }},
    {"affine-invariance", 3, 0, [](const Shown& s) {
        return THAT(strayOf(s) < 1e-9) && keepsItsTimes(s) &&
               keepsItsTimes(s.after([](Scene& scene) { transformGripped(scene, {rotationAbout(2, 33)}); })); }},
    {"affine-invariance", 3, 1, [](const Shown& s) {
        return straysAsTold(s) && THAT(strayOf(s.withSpacing(Spacing::Uniform)) < 1e-9); }},
    {"affine-invariance", 3, 2, [](const Shown& s) { return THAT(strayOf(s) < 1e-9) && keepsItsTimes(s); }},
    {"affine-invariance", 4, 0, [](const Shown& s) {
        const glm::dmat3& map = s.scene.active().carriedBy;
        return THAT(s.fit().settings.spacing == Spacing::X) && THAT(isInterpolant(s)) && straysAsTold(s) &&
               NEAR(glm::transpose(map) * map * Vec(1, 2, 3), Vec(1, 2, 3)); }},
});
// clang-format on

} // namespace

std::span<const Claim> invarianceClaims() {
    return invarianceRows;
}

TEST_CASE_FIXTURE(Lecture, "affine-invariance keeps its promises") {
    const auto pullGrip = [&](const Vec& scales, const Vec2& by) {
        const Scene before = scene();
        for (const GripBox::Grip& grip : GripBox(ui.canvas.grips.value()).grips)
            if (grip.scales == scales && scene() == before)
                drag(grip.at, grip.at + by);
        CHECK(scene().active().points != before.active().points);
    };
    open("affine-invariance", 1);
    pullGrip(Vec(0), {70, 10});
    pullGrip({1, 0, 0}, {80, 0});
    CHECK((words() == 0 && strayOf(shown()) < 1e-9));

    open("affine-invariance", 3);
    pullGrip(Vec(0), {40, 0});
    CHECK(words() == 0);
    pullGrip({1, 0, 0}, {150, 0});
    CHECK((words() == 1 && strayOf(shown()) * ui.canvas.camera.scale.x > 10));
    press('p');
    choose("panel/method/parameters", "uniform");
    CHECK(words() == 2);
}

} // namespace batten::test
