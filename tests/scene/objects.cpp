#include "scene/editing/handles.h"
#include "scene/editing/history.h"
#include "scene/lesson/changes.h"
#include "support/scenes.h"

using namespace batten;
using namespace batten::test;

namespace {

Object anyObject(Random& random) {
    return {.points = random.walk(2 + random.below(4), random.below(3) == 0),
            .settings = {random.below(5) == 0 ? "bicubic" : "aitken"}};
}

/// Does the same to the list and to a plain vector.
void editBoth(ObjectList& list, std::vector<Object>& plain, Random& random) {
    const std::size_t k = random.below(plain.size()), roll = random.below(5);
    if (roll == 0) {
        list.append(plain.emplace_back(anyObject(random)));
    } else if (roll == 1 && plain.size() > 1) {
        list.erase(k);
        plain.erase(plain.begin() + std::ptrdiff_t(k));
    } else if (roll == 2) {
        list.replace(k, plain[k] = anyObject(random));
    } else if (roll == 3) {
        list.active() = plain[list.activeIndex()] = anyObject(random);
    } else {
        list.activate(k);
    }
}

/// Empty for an object that is not a curve.
std::vector<Vec> polygonIn(const Study& study, std::size_t k) {
    const auto* curve = std::get_if<CurveStudy>(&study[k]);
    return curve ? curve->requireFit().curve.piece(0).controls() : std::vector<Vec>();
}

} // namespace

TEST_CASE("a list of objects behaves as a vector does, and its study as a fresh one") {
    Random random(1);
    std::vector plain{anyObject(random)};
    Scene scene{.objects = plain[0]};
    Study study(scene);
    for (int round = 0; round < 600; ++round) {
        const ObjectList before = scene.objects;
        const std::vector<Object> plainBefore = plain;
        for (std::size_t edits = 1 + random.below(3); edits > 0; --edits)
            editBoth(scene.objects, plain, random);
        study.update(scene);
        const Study fresh(scene);
        REQUIRE(scene.objects.size() == plain.size());
        std::vector<std::size_t> differing;
        std::size_t points = 0;
        bool spatial = false;
        for (std::size_t k = 0; k < plain.size(); ++k) {
            CHECK(scene.objects[k] == plain[k]);
            CHECK(polygonIn(study, k) == polygonIn(fresh, k));
            if (k < plainBefore.size() && plain[k] != plainBefore[k])
                differing.push_back(k);
            points += plain[k].points.size();
            spatial = spatial || plain[k].points.spatial;
        }
        CHECK(scene.objects.differences(before) == differing);
        CHECK((scene.objects.pointCount() == points && scene.isSpatial() == spatial));
    }
}

TEST_CASE("editing, picking or deleting one object refits no other, and undo keeps no copy of it") {
    Scene scene = welcomeScene();
    scene.objects.append({.points = Random(1).walk(100'000)});
    Study study(scene);
    const auto largeCurve = [&](std::size_t k) { return std::get<CurveStudy>(study[k]).fit()->curve.blocks(); };
    const Curve::Blocks blocks = largeCurve(1);
    const auto check = [&](auto edit) {
        const ObjectList before = scene.objects;
        edit();
        study.update(scene);
        CHECK(largeCurve(scene.objects.size() - 1) == blocks);
        CHECK(before.bytesNotSharedWith(scene.objects) < 10'000);
    };
    check([&] { movePoint(scene, 0, {5, 5, 0}); });
    check([&] { pickObject(scene, 1); });
    check([&] { removeObject(scene, 0); });

    const ObjectList before = scene.objects;
    removeObject(scene, 0);
    CHECK(before.bytesNotSharedWith(scene.objects) >= 100'000 * sizeof(Vec));
}

TEST_CASE("picking an object is no edit, but a step's words know of it") {
    Document document(twoCurvesAndSurface());
    History history(document);
    const Scene start = document.scene();
    pickObject(document.scene(), 0);
    CHECK_FALSE(history.settle(document));
    CHECK(changesBetween(start, document.scene()) == Changes{Change::Active});
    movePoint(document.scene(), 0, {1, 1, 1});
    CHECK(document.scene().active().points.positions[0] == Vec(1, 1, 0)); // a flat curve stays flat
    setHidden(document.scene(), 0, true);
    CHECK(document.scene().objects.activeIndex() == 1);
    CHECK(changesBetween(start, document.scene()) == Changes{Change::Active, Change::Points, Change::Objects});
}

TEST_CASE("the limits hold for all the objects together") {
    Scene scene{.objects = Object{.points = {SharedArray<Vec>(limits::points / 2 + 1, Vec(0))}}};
    CHECK(mentions(errorOf([&] { duplicateObject(scene); }), "2000000"));
    while (scene.objects.size() < limits::objects)
        scene.objects.append({});
    CHECK(mentions(errorOf([&] { addCurve(scene); }), "10000 objects"));
    CHECK(mentions(errorOf([&] { addSurface(scene = {}, {Vec(-1e200), Vec(1e200)}); }), "limit"));
}

TEST_CASE("a point is not added beyond the limit, nor with a t or a tangent that is") {
    const PointSet far{.positions = {{-9e199, 0, 0}, {-8e199, 1, 0}}};
    Scene plain = sceneOf(far, "catmull-rom"), timed = plain, aimed = plain;
    timed.active().points.times = {0, 9e199};
    aimed.active().points.tangents = {{1, 0, 0}, {1, 0, 0}};
    CHECK(mentions(errorOf([&] { appendPoint(plain, {2e200, 0, 0}); }), "1e+200"));
    CHECK(mentions(errorOf([&] { appendPoint(timed, {0, 0, 0}); }), "1e+200"));
    CHECK(mentions(errorOf([&] { appendPoint(aimed, {9e199, 0, 0}); }), "1e+200"));
    CHECK(errorOf([&] { appendPoint(plain, {9e199, 0, 0}); }) == "");
}

TEST_CASE("an edit does not turn a curve's own tangents, accelerations or t into data beyond the limit") {
    const auto refuses = [](Scene scene, auto edit) {
        const Fit fit = *Study(scene).fit();
        return mentions(errorOf([&] { edit(scene, fit); }), "1e+200");
    };
    const auto aim = [](Scene& scene, const Fit& fit) { setTangent(scene, fit, 0, Side::Leaving, {1, 1, 0}); };
    const auto push = [](Scene& scene, const Fit& fit) { setAcceleration(scene, fit, 0, {1, 1, 0}); };
    const auto time = [](Scene& scene, const Fit& fit) { setTime(scene, &fit, 0, -1); };
    const PointSet zigzag{.positions = {{0, 0, 0}, {1, 9e199, 0}, {2, -9e199, 0}, {3, 9e199, 0}}};
    Scene byChord = sceneOf(zigzag, "catmull-rom");
    byChord.active().settings.spacing = Spacing::Chord;
    CHECK(refuses(sceneOf(zigzag, "hermite"), aim));
    CHECK(refuses(sceneOf(zigzag, "acceleration"), push));
    CHECK(refuses(byChord, time));
    CHECK_FALSE(refuses(sceneOf(semicircle(4), "acceleration"), push));
}

TEST_CASE("a point that is added to a flat object lies in its plane, as it would be saved") {
    Scene scene = sceneOf({}, "aitken");
    appendPoint(scene, {1, 2, 3});
    CHECK(scene.active().points.positions[0] == Vec(1, 2, 0));
}
