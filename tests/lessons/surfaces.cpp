// The claims of the lessons on surfaces and volumes, and what their captions tell the class to do.

#include "figure/cutting/tessellation.h"
#include "lessons/lecture.h"
#include "scene/curve/weights.h"
#include "scene/quantities.h"
#include "scene/surface/net_edits.h"
#include "support/drawings.h"

using namespace batten;
using namespace batten::test;

namespace {

using S = const Shown&;

Vec dataPoint(S s, std::size_t index) {
    return s.scene.active().points.positions[index];
}

/// The curve of a method through, or on, four points.
Vec onCurveOf(const char* method, const std::function<Vec(std::size_t)>& point, double t) {
    return fitCurve({.positions = {point(0), point(1), point(2), point(3)}, .spatial = true}, {method}).curve.at(t);
}

/// On a grid of 4 × 4 from `first`, with the rows first; or with a stride of 4, the columns.
Vec curveOfCurves(S s, const char* method, const Vec2& at, std::size_t stride = 1, std::size_t first = 0) {
    const auto stop = [&](std::size_t line) {
        return onCurveOf(
            method, [&](std::size_t j) { return dataPoint(s, first + j * stride + line * 4 / stride); }, at.x);
    };
    return onCurveOf(method, stop, at.y);
}

Shown lifted(S s, std::size_t row) {
    return s.after([&](Scene& scene) { placePoint(scene.active(), row, dataPoint(s, row) + Vec(0, 0, 1)); });
}

long patchesThatDiffer(S a, S b) {
    long count = 0;
    for (std::size_t k = 0; k < a.surface().patchCount(); ++k)
        count += a.surface().patch(k) != b.surface().patch(k) ? 1 : 0;
    return count;
}

bool sidesAreBezierCurves(S s) {
    return NEAR(s.at(0, 0), dataPoint(s, 0)) && NEAR(s.at(1, 0), dataPoint(s, 3)) &&
           NEAR(s.at(0, 1), dataPoint(s, 12)) && NEAR(s.at(1, 1), dataPoint(s, 15)) &&
           NEAR(s.at(0.3, 1), onCurveOf(
                                  "bezier", [&](std::size_t j) { return dataPoint(s, 12 + j); }, 0.3)) &&
           THAT(lifted(s, 5).at(0, 0.3) == s.at(0, 0.3));
}

/// How much the normal, and the mean curvature, differ across the seam of two patches at one v. Both come from
/// differences of points, and so are independent of the badge.
Vec2 jumpsAtSeam(S s, double v) {
    constexpr double h = 1e-4;
    const auto measure = [&](std::size_t patch) {
        const auto x = [&](double du, double dv) {
            return s.surface().at({patch, {1.0 - double(patch) + h * du, v + h * dv}});
        };
        const Jet jet{x(0, 0),
                      (x(1, 0) - x(-1, 0)) / (2 * h),
                      (x(0, 1) - x(0, -1)) / (2 * h),
                      (x(1, 0) - 2.0 * x(0, 0) + x(-1, 0)) / (h * h),
                      (x(1, 1) - x(1, -1) - x(-1, 1) + x(-1, -1)) / (4 * h * h),
                      (x(0, 1) - 2.0 * x(0, 0) + x(0, -1)) / (h * h)};
        return std::pair(jet.normal(), jet.meanCurvature());
    };
    const auto a = measure(0), b = measure(1);
    return {glm::degrees(2 * std::asin(std::min(norm(a.first - b.first) / 2, 1.0))), std::abs(a.second - b.second)};
}

/// The most that they differ along the seam. A fold can make the angle's peak narrow, so that is sought more
/// closely.
Vec2 jumpsAtSeam(S s) {
    Vec2 jumps(0);
    double peak = 0;
    const auto tryAt = [&](double v) {
        const Vec2 own = jumpsAtSeam(s, v);
        peak = own.x > jumps.x ? v : peak;
        jumps = glm::max(jumps, own);
    };
    for (int k = 0; k <= 40; ++k)
        tryAt(k / 40.0);
    for (int halvings = 1; halvings <= 8; ++halvings)
        for (const double side : {-1.0, 1.0})
            tryAt(std::clamp(peak + std::ldexp(side / 40, -halvings), 0.0, 1.0));
    return jumps;
}

bool hasCrease(S s) {
    const double told = s.whole.surface()->seams().at(0).crease;
    return THAT(s.surface().patch(0).side(3) == s.surface().patch(1).side(2)) && THAT(told > 0) &&
           NEAR(told, jumpsAtSeam(s).x, 0.02 * told);
}

bool isOnlyTangent(S s) {
    const Vec2 jumps = jumpsAtSeam(s);
    return THAT(jumps.x < 1e-4) && THAT(jumps.y > 1e-3);
}

Shown unnudged(S s) {
    return s.after([](Scene& scene) { scene.active().perturbation.reset(); });
}

bool movesAsTold(S s) {
    const Shown before = unnudged(s);
    const Perturbation nudge = *s.scene.active().perturbation;
    const Influence& told = *s.whole.as<SurfaceStudy>()->influenceOf(nudge.index);
    const Vec2 end = s.surface().end(), peak = s.surface().parametersOf(told.peak);
    const auto moved = [&](double u, double v) { return norm(s.at(u, v) - before.at(u, v)); };
    return NEAR(moved(peak.x, peak.y), told.largest * norm(nudge.offset)) &&
           forAll(0, 169,
                  [&](std::size_t k) {
                      const std::size_t row = k / 13;
                      return THAT(moved(end.x * (k % 13) / 12, end.y * row / 12) <= moved(peak.x, peak.y) + 1e-9);
                  }) &&
           THAT(patchesThatDiffer(s, before) == (norm(nudge.offset) > 0 ? long(told.patches.size()) : 0));
}

bool seamsAre(S s, int order) {
    const std::vector<Seam>& seams = s.whole.surface()->seams();
    return THAT(!seams.empty()) && THAT(s.surface().highestDegree() == order + 1) &&
           forAll(0, seams.size(), [&](std::size_t i) { return THAT(seams[i].parametric >= order); });
}

bool revolvesExactly(S s) {
    return forAll(0, 40, [&](std::size_t k) {
        const double t = s.curve().timeAt(double(k) / 39);
        const Vec point = s.at(t, 0.1 * double(k));
        return NEAR(std::hypot(point.x, point.y), std::abs(s.curve().at(t).x), 1e-12) &&
               NEAR(point.z, s.curve().at(t).y, 1e-12);
    });
}

bool isCurvesOfCurvesOfCurves(S s) {
    const Vec at = 3.0 * volumeCursor(s.scene.viewState);
    const Vec point = onCurveOf(
        "catmull-rom", [&](std::size_t layer) { return curveOfCurves(s, "catmull-rom", at, 1, 16 * layer); }, at.z);
    return THAT(s.count() == 64) && NEAR(point, s.whole.as<VolumeStudy>()->volume()->at(at / 3.0));
}

bool constructsStage(S s, int stage) {
    return THAT(s.scene.shows(overlay::construction)) &&
           THAT(s.scene.active().properties.columns.value_or(3) >= stage) && THAT(isCurvesOfCurvesOfCurves(s));
}

/// The parts of the Coons patch of the surface's own four sides, from points of those sides.
std::array<Vec, 3> coonsPartsAt(S s, double u, double v) {
    return {blend(s.at(0, v), s.at(1, v), u), blend(s.at(u, 0), s.at(u, 1), v),
            blend(blend(s.at(0, 0), s.at(1, 0), u), blend(s.at(0, 1), s.at(1, 1), u), v)};
}

template <class Holds>
bool allOverPatch(Holds holds) {
    return forAll(0, 25, [&](std::size_t k) { return holds(double(k % 5) / 4, double(k - k % 5) / 20); });
}

bool isCoonsPatch(S s) {
    return allOverPatch([&](double u, double v) {
        const std::array<Vec, 3> parts = coonsPartsAt(s, u, v);
        return NEAR(s.at(u, v), parts[0] + parts[1] - parts[2]);
    });
}

bool showsCoonsParts(S s) {
    const SurfaceStudy& study = *s.whole.as<SurfaceStudy>();
    return THAT(s.scene.shows(overlay::coons)) && THAT(isCoonsPatch(s)) && forAll(0, 3, [&](std::size_t k) {
               return allOverPatch([&](double u, double v) {
                   return NEAR(pointAt(study.coonsParts().at(k), u, v) - study.coonsShift(k),
                               coonsPartsAt(s, u, v)[k]);
               });
           });
}

bool hasFourArches(S s) {
    return forAll(0, 4, [&](std::size_t side) {
        const auto height = [&](double t) { return s.surface().at(PatchSide{0, int(side)}.placeAt(t)).z; };
        return NEAR(largest(0, 1, height), 3) && NEAR(height(0.5), 3) && NEAR(height(0), 0) && NEAR(height(1), 0);
    });
}

bool isOffCoonsAsTold(S s) {
    const Shown filled = s.after(fillFromBorder);
    double most = 0;
    for (std::size_t i = 0; i < s.count(); ++i)
        most = std::max(most, norm(dataPoint(filled, i) - dataPoint(s, i)));
    return THAT(!isCoonsPatch(s)) && THAT(isCoonsPatch(filled)) &&
           NEAR(most, *measureNamed("coons-gap", s.scene, s.whole));
}

bool isBilinearSaddle(S s) {
    // The graph of z = c x y has K = −c² / (1 + c² (x² + y²))².
    const double c = 2 * (s.at(1, 1).z - s.at(1, 0).z) / 144;
    const Vec at = s.at(s.scene.viewState.cursor, s.scene.viewState.cursorAcross);
    return NEAR(*measureNamed("gaussian", s.scene, s.whole),
                -std::pow(c / (1 + c * c * (at.x * at.x + at.y * at.y)), 2)) &&
           allOverPatch([&](double u, double v) {
               const std::array<Vec, 3> parts = coonsPartsAt(s, u, v);
               return forAll(0, 3, [&](std::size_t k) { return NEAR(parts[k], s.at(u, v)); }) &&
                      THAT(curvaturesOf(s.surface().patch(0), {u, v}).value().gaussian < 0);
           });
}

// clang-format off
constexpr auto ofSurfaces = std::to_array<Claim>({
    {"bicubic", 1, 0, [](S s) { return THAT(s.count() == 16) && forAll(0, 16, [&](std::size_t i) { const std::size_t row = i / 4; return NEAR(s.at(i % 4, row), dataPoint(s, i)); }); }},
    {"bicubic", 2, 0, [](S s) { return THAT(s.count() == 16) && NEAR(curveOfCurves(s, "catmull-rom", {1.35, 2.2}), s.at(1.35, 2.2)); }},
    {"bicubic", 3, 0, [](S s) { return THAT(patchesThatDiffer(s, lifted(s, 14)) == 16) && THAT(patchesThatDiffer(s, lifted(s, 7)) == 9); }},
    {"bicubic", 4, 0, [](S s) { return THAT(s.scene.shows(overlay::polygon)) && THAT(s.surface().patch(1).points.size() == 16) && NEAR(pointOf(s.surface().patch(1), {0.3, 0.6}), s.at(1.3, 0.6)); }},

    {"bezier-patch", 1, 0, sidesAreBezierCurves},
    {"bezier-patch", 2, 0, [](S s) { return THAT(s.scene.shows(overlay::construction)) && NEAR(curveOfCurves(s, "bezier", {0.3, 0.8}), s.at(0.3, 0.8)); }},
    {"bezier-patch", 3, 0, [](S s) { return THAT(s.scene.shows(overlay::columnsFirst)) && NEAR(curveOfCurves(s, "bezier", {0.8, 0.3}, 4), s.at(0.3, 0.8)); }},
    {"bezier-patch", 4, 0, [](S s) { return THAT(norm(jetOf(s.surface().patch(0), {0.3, 0.8}).normal() - unit(glm::cross(s.at(0.300001, 0.8) - s.at(0.3, 0.8), s.at(0.3, 0.800001) - s.at(0.3, 0.8)))) < 1e-4); }},
    {"bezier-patch", 5, 0, [](S s) { return NEAR(lifted(s, 6).at(0.1, 0.9).z - s.at(0.1, 0.9).z, bernsteinBasis(3, 0.1)[2] * bernsteinBasis(3, 0.9)[1]); }},
    {"bezier-patch", 6, 0, [](S s) { const Camera all = Camera::of({.reach = {40, 40}}, true, {{0, 0}, {500, 500}});
        return THAT(s.scene.shows(overlay::vertices)) && THAT(Tessellation(s.surface(), all, {.level = 8}).triangleCount() == 4 * Tessellation(s.surface(), all, {.level = 4}).triangleCount()); }},

    {"joining-patches", 1, 0, hasCrease},
    {"joining-patches", 2, 0, [](S s) { return THAT(jumpsAtSeam(s).x < 1e-4) && forAll(0, 4, [&](std::size_t i) { return NEAR(2.0 * dataPoint(s, 4 * i + 3), dataPoint(s, 4 * i + 2) + dataPoint(s, 4 * i + 17)); }); }},
    {"joining-patches", 2, 1, hasCrease},
    {"joining-patches", 3, 0, [](S s) { return THAT(s.scene.shows(overlay::stripes)) && THAT(isOnlyTangent(s)); }},
    {"joining-patches", 3, 1, hasCrease},
    {"joining-patches", 4, 0, [](S s) { return THAT(s.scene.shows(overlay::curvature)) && THAT(isOnlyTangent(s)); }},
    {"joining-patches", 5, 0, [](S s) { return THAT(jumpsAtSeam(s).x < 1e-4) && THAT(jumpsAtSeam(s).y < 1e-5); }},
    {"joining-patches", 6, 0, [](S s) { return THAT(s.scene.shows(overlay::cracks)) && THAT(s.scene.active().properties.level > 0) && THAT(s.surface().patch(0).side(3) == s.surface().patch(1).side(2)); }},
    {"joining-patches", 6, 1, [](S s) { return THAT(!s.scene.shows(overlay::cracks)); }},

    {"spline-surface", 1, 0, [](S s) { return THAT(s.count() == 81) && THAT(s.surface().patchCount() == 1) && THAT(s.surface().highestDegree() == 8) && THAT(movesAsTold(s)); }},
    {"spline-surface", 2, 0, [](S s) { return THAT(s.surface().highestDegree() == 3) && THAT(movesAsTold(s)); }},
    {"spline-surface", 3, 0, [](S s) { return THAT(seamsAre(s, 2)); }},
    {"spline-surface", 3, 1, [](S s) { return THAT(seamsAre(s, 1)); }},
    {"spline-surface", 3, 2, [](S s) { return THAT(seamsAre(s, 0)) && NEAR(s.at(1, 2), dataPoint(s, 11)); }},
    {"spline-surface", 4, 0, [](S s) { const Shown heavier = s.after([](Scene& scene) { setWeight(scene, nullptr, 12, 2 * scene.active().points.weights[12]); });
        return THAT(norm(heavier.at(1, 1) - dataPoint(s, 12)) < norm(s.at(1, 1) - dataPoint(s, 12))); }},

    {"coons", 1, 0, [](S s) { return THAT(hasFourArches(s)) && THAT(isCoonsPatch(s)) && NEAR(s.at(0.5, 0.5).z, 6) && NEAR(*measureNamed("middle-height", s.scene, s.whole), 6); }},
    {"coons", 2, 0, [](S s) { return THAT(hasFourArches(s)) && THAT(showsCoonsParts(s)) && NEAR(coonsPartsAt(s, 0.5, 0)[0].z, 0) && NEAR(coonsPartsAt(s, 0, 0.5)[1].z, 0) && NEAR(coonsPartsAt(s, 0.5, 0.5)[0].z, 3) && NEAR(coonsPartsAt(s, 0.5, 0.5)[1].z, 3); }},
    {"coons", 3, 0, [](S s) { const std::array<Vec, 3> parts = coonsPartsAt(s, 0.3, 0); return THAT(showsCoonsParts(s)) && NEAR(parts[0] + parts[1], s.at(0.3, 0) + blend(s.at(0, 0), s.at(1, 0), 0.3)); }},
    {"coons", 4, 0, [](S s) { return THAT(s.count() == 16) && THAT(sidesAreBezierCurves(s)) && THAT(isCoonsPatch(s)); }},
    {"coons", 4, 1, isOffCoonsAsTold},
    {"coons", 5, 0, isBilinearSaddle},

    {"revolution", 1, 0, [](S s) { return THAT(s.count() == 8) && THAT(s.uses("b-spline")) && THAT(!s.scene.isSpatial()); }},
    {"revolution", 2, 0, revolvesExactly},
    {"revolution", 3, 0, [](S s) { const ControlList arc = s.surface().patch(0).line(1, 3);
        return THAT(revolvesExactly(s)) && THAT(s.surface().layout().y == 4) && NEAR(arc[1].weight / arc[0].weight, std::sqrt(0.5)) && NEAR(arc[1].point.x, arc[1].point.y); }},
    {"revolution", 4, 0, [](S s) { return NEAR(norm(s.at(0.7, 1.3)), 1, 1e-14) && forAll(0, s.surface().patchCount(), [&](std::size_t k) {
        const PatchSide pole{k, 2 + int(k % 2)}; const Jet jet = regularJetOf(s.surface().patch(k), pole.placeAt(0.3).at);
        return THAT(s.surface().edges().at(pole).isPoint) && NEAR(std::abs(jet.normal().z), 1, 1e-8); }); }},
    {"revolution", 5, 0, [](S s) { const double radius = s.scene.active().properties.tubeRadius;
        return forAll(0, 40, [&](std::size_t k) { const double t = s.curve().timeAt(double(k) / 39); return NEAR(norm(s.at(t, 0.1 * double(k)) - s.curve().at(t)), radius, radius / 1000); }); }},

    {"tricubic", 1, 0, [](S s) { const Surface slice = s.whole.as<VolumeStudy>()->volume()->slice(2.0 / 3); return THAT(s.count() == 64) && NEAR(pointAt(slice, 1, 3), dataPoint(s, 45)); }},
    {"tricubic", 2, 0, [](S s) { return THAT(constructsStage(s, 1)); }},
    {"tricubic", 3, 0, [](S s) { return THAT(constructsStage(s, 2)); }},
    {"tricubic", 4, 0, [](S s) { return THAT(constructsStage(s, 3)); }},
    {"tricubic", 5, 0, [](S s) { const Volume straight = *Study(stepOf("tricubic", 5)).as<VolumeStudy>()->volume();
        return THAT(s.scene.shows(overlay::inside)) && THAT(s.count() == 8) && NEAR(norm(straight.onBall({0.3, 0.2}) - Vec(0, 0, 2.35)), norm(straight.onBall({0.8, 0.55}) - Vec(0, 0, 2.35))); }},
});
// clang-format on

} // namespace

std::span<const Claim> batten::test::surfaceClaims() {
    return ofSurfaces;
}

TEST_CASE_FIXTURE(Lecture, "the lessons on patches keep their promises") {
    open("bezier-patch", 1);
    ui.work.setAsking(true);
    settle();
    CHECK(itemsOf<SurfaceFill>(ui.canvas.drawing).empty());
    CHECK(ui.canvas.drawing.hotspots.size() == 16); // the net is the question
    open("bezier-patch", 1);
    const Shown before = pull(Focus::Kind::Point, 6, {20, -50});
    CHECK((shown().at(0.4, 0) == before.at(0.4, 0) && shown().at(0.4, 0.4) != before.at(0.4, 0.4) && words() == 0));
    for (const std::size_t step : {2, 4}) {
        open("bezier-patch", step);
        const Vec2 target = find(ui.canvas.drawing, Focus::Kind::Cursor, 0) + Vec2(-90, 40);
        pull(Focus::Kind::Cursor, 0, {-90, 40});
        CHECK(glm::distance(find(ui.canvas.drawing, Focus::Kind::Cursor, 0), target) < 1);
    }
    open("bezier-patch", 3);
    CHECK(mentions(wordsIn(ui.canvas.drawing), "both ways"));
    open("bezier-patch", 5);
    hover(find(ui.canvas.drawing, Focus::Kind::Point, 3));
    CHECK(itemsOf<SurfaceFill>(ui.canvas.drawing).at(0).influence->at({0, {1, 0}}) == 1);
    open("bezier-patch", 6);
    CHECK(mentions(wordsIn(ui.canvas.drawing), "|32 triangles|"));

    open("joining-patches", 2);
    pull(Focus::Kind::Point, 6, {0, -40});
    CHECK(words() == 1);
    press('r');
    CHECK(words() == 0);
}

TEST_CASE_FIXTURE(Lecture, "the lesson on the Coons patch keeps its promises") {
    open("coons", 1);
    ui.work.setAsking(true);
    settle();
    CHECK((itemsOf<SurfaceFill>(ui.canvas.drawing).empty() && itemsOf<CurveStroke>(ui.canvas.drawing).size() == 1));
    open("coons", 3);
    CHECK(itemsOf<SurfaceFill>(ui.canvas.drawing).size() == 4);
    for (const char* part : {"|ruled in u|", "|+ ruled in v|", "|− bilinear|"})
        CHECK(mentions(wordsIn(ui.canvas.drawing), part));
    open("coons", 4);
    const Shown before = pull(Focus::Kind::Point, 1, {0, -50});
    CHECK(words() == 1);
    ui.panel.isOut = true;
    settle();
    CHECK_FALSE(controlNamed("panel/net/flat"));
    click("panel/net/coons");
    CHECK((words() == 0 && dataPoint(shown(), 5) != dataPoint(before, 5)));
    open("coons", 5);
    const std::string caption = captionOf(ui.work.worded(), ui.work.study());
    pull(Focus::Kind::Cursor, 0, {-120, 0});
    CHECK((words() == 0 && captionOf(ui.work.worded(), ui.work.study()) != caption));
}

TEST_CASE_FIXTURE(Lecture, "the lessons on revolution and volumes keep their promises") {
    open("revolution", 2);
    Shown before = pull(Focus::Kind::Point, 3, {-40, 0});
    CHECK((shown().at(2, 1).y < before.at(2, 1).y && words() == 0));
    CHECK(pointAt(itemsOf<SurfaceFill>(ui.canvas.drawing).at(0).mesh->surface, 2, 1) == shown().at(2, 1));
    open("revolution", 5);
    before = pull(Focus::Kind::Point, 2, {30, 0});
    CHECK((shown().at(2, 0) != before.at(2, 0) && words() == 0));

    open("tricubic", 1);
    scene().viewState.cursorThrough = 0;
    const std::vector<double> heights =
        play([&] { return itemsOf<SurfaceFill>(ui.canvas.drawing).at(0).mesh->surface.bounds().centre().z; });
    CHECK((std::is_sorted(heights.begin(), heights.end()) && heights.back() > heights.front() + 3));
    open("tricubic", 4);
    pull(Focus::Kind::Cursor, 0, {50, 0});
}
