// What the lessons on curvature and crossings claim, and what they invite.

#include "lessons/lecture.h"
#include "scene/quantities.h"

namespace batten::test {
namespace {

using Seen = const Shown&;

double answerTo(Seen s, std::string_view name) {
    return measureNamed(name, s.scene, s.whole).value_or(std::nan(""));
}

Frenet frameAt(Seen s, double t) {
    return frenetAt(s.fit(), t);
}

/// How far the curve at t + step is outside the circle that fits it at t.
double outsideCircle(Seen s, double t, double step) {
    return norm(s.curve().at(t + step) - frameAt(s, t).centre()) - frameAt(s, t).radius();
}

bool turnsAsItsSignSays(Seen s) {
    const double t = inflections(s.fit(), {0, 1}).at(0);
    const Frenet before = frameAt(s, t - 1e-5), after = frameAt(s, t + 1e-5);
    return THAT(*before.curvature * *after.curvature < 0) && THAT(before.radius() > 100) &&
           THAT(glm::dot(before.normal, after.normal) < -0.99) &&
           THAT(*after.curvature * glm::cross(after.tangent, frameAt(s, t + 1e-2).tangent).z > 0);
}

bool turnsItsPlaneAtTheTorsion(Seen s) {
    return forAll(1, 10, [&](std::size_t k) {
        const double t = 0.3 * double(k);
        const Frenet at = frameAt(s, t), next = frameAt(s, t + 1e-6);
        return THAT(norm(at.tangent - unit(at.velocity)) < 1e-12) &&
               NEAR(unit(at.centre() - at.point), at.normal) &&
               NEAR(norm(next.binormal - at.binormal) / norm(next.point - at.point), std::abs(*at.torsion), 1e-4);
    });
}

/// Each crossing that is counted is with the other curve, and lies on both.
bool crossesOtherAtMost(Seen s, std::size_t most) {
    const std::vector<Crossings::Entry>& all = s.whole.crossings().list;
    return THAT(all.size() <= most) && NEAR(answerTo(s, "crossings"), double(all.size())) &&
           forAll(0, all.size(), [&](std::size_t k) {
               return THAT(all[k].with.object == 1) &&
                      NEAR(s.curve().at(all[k].t), s.whole.fitOf(1)->curve.at(all[k].s));
           });
}

bool boxesCloseIn(Seen s) {
    const Subdivision deep =
        s.after([](Scene& scene) { scene.active().properties.depth = 10; }).whole.subdivision().value();
    const std::vector<Crossings::Entry>& all = s.whole.crossings().list;
    return forAll(0, all.size(), [&](std::size_t k) {
        return THAT(std::any_of(deep.own.begin(), deep.own.end(), [&](const Box& box) {
            return norm(box.size()) < 0.1 &&
                   norm(glm::clamp(all[k].point, box.low, box.high) - all[k].point) < 1e-9;
        }));
    });
}

/// The distance between the two crossings, once the middle point has been raised.
double partedBy(Seen s, double rise) {
    const Shown raised =
        s.after([&](Scene& scene) { scene.active().points.positions.set(1, s.point(1) + Vec(0, rise, 0)); });
    const std::vector<Crossings::Entry>& all = raised.whole.crossings().list;
    return all.size() == 2 ? norm(all[1].point - all[0].point) : -double(all.size());
}

// clang-format off
const auto ofAnswers = std::to_array<Claim>({
    {"curvature", 1, 0, [](Seen s) { const double x = answerTo(s, "t");
        return NEAR(s.curve().at(x, 2).y, 1) && NEAR(frameAt(s, 0).radius(), 1) && NEAR(answerTo(s, "radius-at-t"), std::pow(1 + x * x, 1.5)); }},
    {"curvature", 2, 0, [](Seen s) { return THAT(outsideCircle(s, 0, -0.05) > 0) && THAT(outsideCircle(s, 0, 0.05) > 0) &&
        forAll(1, 12, [&](std::size_t k) { const double x = 0.2 * double(k);
            return THAT(outsideCircle(s, x, -0.05) < 0) && THAT(outsideCircle(s, x, 0.05) > 0) && THAT(frameAt(s, x - 0.05).curvature > frameAt(s, x).curvature); }); }},
    {"curvature", 3, 0, turnsAsItsSignSays},
    {"curvature", 4, 0, turnsItsPlaneAtTheTorsion},

    {"crossings", 1, 0, [](Seen s) { return THAT(s.degree() == 3) && THAT(crossesOtherAtMost(s, 9)) &&
        NEAR(answerTo(Shown{stepOf("crossings", 1)}, "crossings"), 9); }},
    {"crossings", 1, 1, [](Seen s) { const std::vector<Crossings::Entry>& all = s.whole.crossings().list;
        const auto own = std::count_if(all.begin(), all.end(), [](const Crossings::Entry& entry) { return entry.with.object == 0; });
        return THAT(own == 1) && THAT(all.size() <= 10) && THAT(crossesItself(s.curve(), s.curve().start(), s.curve().end())); }},
    {"crossings", 2, 0, boxesCloseIn},
    {"crossings", 3, 0, [](Seen s) { return THAT(crossesOtherAtMost(s, 1)) && NEAR(s.whole.crossings().list.at(0).point, Vec(0)) &&
        NEAR(partedBy(s, 4e-4) / partedBy(s, 1e-4), 2, 1e-3) && NEAR(partedBy(s, -1e-4), 0); }},
    {"crossings", 3, 1, [](Seen s) { return crossesOtherAtMost(s, 2); }},
    {"crossings", 4, 0, [](Seen s) { return THAT(crossesOtherAtMost(s, 1)) && THAT(s.whole.crossings().list.at(0).until.has_value()) &&
        THAT(gap(s.curve(), partOf(s.whole.fitOf(1)->curve, 0.25, 0.75)) < 1e-12); }},
    {"crossings", 4, 1, [](Seen s) { return crossesOtherAtMost(s, 9); }},
});
// clang-format on

} // namespace

std::span<const Claim> answerClaims() {
    return ofAnswers;
}

TEST_CASE_FIXTURE(Lecture, "curvature and crossings keep their promises") {
    open("curvature", 1);
    const double radius = answerTo(shown(), "radius-at-t");
    pull(Focus::Kind::Cursor, 0, {60, -80});
    CHECK((answerTo(shown(), "radius-at-t") > 1.5 * radius && words() == 0));

    open("curvature", 3);
    const std::vector<double> bends = play([&] { return frenetAt(*ui.work.fit(), t()).curvature.value(); });
    CHECK((bends.front() < 0 && bends.back() > 0 && words() == 0));

    open("curvature", 4);
    const std::vector<Vec> normals = play([&] { return frenetAt(*ui.work.fit(), t()).binormal; });
    CHECK(glm::dot(normals.front(), normals[normals.size() / 2]) < 0.9);

    open("crossings", 1);
    pull(Focus::Kind::Point, 1, {0, 90});
    CHECK((answerTo(shown(), "crossings") < 9 && words() == 0));

    for (const double down : {-10, 10}) {
        open("crossings", 3);
        pull(Focus::Kind::Point, 1, {0, down});
        CHECK((answerTo(shown(), "crossings") == (down < 0 ? 2 : 0) && words() == 1));
    }

    open("crossings", 4);
    pull(Focus::Kind::Point, 1, {0, -30});
    CHECK(words() == 1);
    for (const Crossing& crossing : ui.work.study().crossings().list)
        CHECK_FALSE(crossing.until);
}

} // namespace batten::test
