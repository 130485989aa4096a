#include "io/lessons.h"
#include "curves/bezier.h"
#include "curves/geometry.h"
#include "figure/captions.h"
#include "figure/sheets/sheet.h"
#include "io/scene_file.h"
#include "support/graphics.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

Scene step(const char* lesson, std::size_t number) {
    return loadLesson(lesson).steps.at(number - 1).scene;
}

Curve shownCurve(const Scene& scene) {
    return Study(scene).fit()->curve;
}

/// How far the tangent turns along a piece, in radians. A loop takes more than π.
double turning(const Piece& piece) {
    double total = 0;
    for (int k = 0; k < 400; ++k) {
        const Vec a = piece.at(blend(piece.t0, piece.t1, k / 400.0), 1),
                  b = piece.at(blend(piece.t0, piece.t1, (k + 1) / 400.0), 1);
        total += std::atan2(glm::cross(a, b).z, glm::dot(a, b));
    }
    return std::abs(total);
}

} // namespace

TEST_CASE("every step of every lesson loads, draws and saves again") {
    Graphics graphics;
    for (const std::string& name : lessonNames()) {
        const Document lesson = loadLesson(name);
        std::string saved;
        writeDocument(lesson, [&](std::string_view part) { saved += part; });
        const Document again = readDocument(saved, name);
        CHECK(lesson.steps.size() >= 3);
        std::set<std::size_t> pictures;
        for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
            INFO(name, " step ", i + 1);
            const Scene& scene = lesson.steps[i].scene;
            const Study study(scene);
            CHECK(again.steps[i].scene == scene);
            CHECK(study.error().empty());
            CHECK(study.warnings().empty());
            CHECK_FALSE(scene.sections.empty());
            const std::string caption = captionOf(scene, study);
            CHECK_FALSE(mentions(caption, " {"));
            CHECK_FALSE(mentions(caption, "–"));

            Subject subject{scene, study, graphics.style()};
            const std::vector<Color> pixels =
                graphics.pixelsOf(drawCanvas(subject, {{0, 0}, {480, 270}}, {.heading = false}).drawing);
            CHECK(std::count_if(pixels.begin(), pixels.end(), [&](Color pixel) {
                      return study.surface() ? pixel.b > pixel.r + 30 : pixel == subject.curveColor();
                  }) > 40);
            pictures.insert(
                std::hash<std::string_view>()({reinterpret_cast<const char*>(pixels.data()), 4 * pixels.size()}) +
                std::size_t(scene.outlook.sheet));
            if (scene.outlook.sheet != Sheet::None) {
                CHECK(suits(scene.outlook.sheet, methodNamed(scene.curve.method)));
                subject.formErrors =
                    graphics.renderer.formErrors(subject.fit(), drawCanvas(subject, {{0, 0}, {480, 270}}).camera);
                CHECK(drawSheet(subject, scene.outlook.sheet, {{0, 0}, {1200, 200}}).items.size() > 20);
            }
        }
        CHECK(pictures.size() == lesson.steps.size());
    }
}

TEST_CASE("what the captions claim is so") {
    CHECK(shownCurve(step("cubic", 3)).piece(0).control(1).y == doctest::Approx(4.5));
    CHECK(findPeak([](double u) { return bernsteinBasis(3, u)[1]; }, std::array{0.0, 0.3, 0.6, 1.0}).value ==
          doctest::Approx(4.0 / 9));
    CHECK(norm(shownCurve(step("aitken", 4)).at(3 * step("aitken", 4).outlook.cursor)) < 1e-15);
    CHECK(norm(shownCurve(step("drift", 1)).at(1) - Vec(13.0 / 6, 2.5, 0)) +
              norm(shownCurve(step("drift", 1)).at(2) - Vec(3, 25.0 / 6, 0)) <
          1e-14);

    const std::array<std::pair<int, int>, 6> orders{{{0, 0}, {0, 1}, {1, 1}, {0, 2}, {2, 2}, {2, 2}}};
    for (std::size_t i = 0; i < orders.size(); ++i) {
        const Join join = joinAfter(shownCurve(step("continuity", i + 1)), 0);
        CHECK(std::pair(join.parametric, join.geometric) == orders[i]);
    }

    CHECK(turning(shownCurve(step("hermite", 2)).piece(0)) > 4);
    CHECK(turning(shownCurve(step("catmull-rom", 3)).piece(2)) > 4);
    CHECK(turning(shownCurve(step("catmull-rom", 4)).piece(2)) < 2);
    CHECK(inflections(shownCurve(step("bezier", 4)), {0, 1}).empty());
    CHECK(inflections(shownCurve(step("bezier", 5)), {0, 1}).size() == 1);

    const double growth = Study(step("runge", 3)).lebesgueConstant().value /
                          Study(sceneOf(semicircle(14), "lagrange")).lebesgueConstant().value;
    CHECK((growth > 1.7 && growth < 2));
    const Study spline(step("drift", 4));
    CHECK(std::abs(spline.weightOf(1).at(4.5).x / spline.weightOf(1).at(3.5).x) ==
          doctest::Approx(0.27).epsilon(0.01));
    Scene fit = step("semicircle", 6);
    CHECK(Study(fit).amplification().value < 1);
    fit.curve.degree = 15;
    CHECK(Study(fit).amplification().value == doctest::Approx(98.5).epsilon(0.001));
}

TEST_CASE("a caption's names in braces become numbers, and other braces stay") {
    Scene scene = step("semicircle", 2);
    scene.caption = "{amplification} {0} {} x_{t} {rms} {";
    CHECK(captionOf(scene, Study(scene)) == "98.5 {0} {} x_{t} – {");
}
