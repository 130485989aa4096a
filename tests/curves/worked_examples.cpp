// Examples 1 to 3 follow Farin and Hansford, The Essentials of CAGD, chapter 5.

#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

namespace {

void checkEntries(const Matrix& matrix, double factor, const std::vector<double>& expected) {
    REQUIRE(matrix.values.size() == expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i)
        CHECK(std::abs(factor * matrix.values[i] - expected[i]) < 1e-13);
}

} // namespace

TEST_CASE("four points give the textbook's system and Bezier polygon") {
    const Fit fit = fitCurve(textbookPoints(), {.method = "bernstein", .normalize = true});
    checkEntries(collocationMatrix(fit), 27, {27, 0, 0, 0, 8, 12, 6, 1, 1, 6, 12, 8, 0, 0, 0, 27});
    const std::vector<Vec> expected{{-1, 0, 0}, {7.0 / 6, 4.5, 0}, {-7.0 / 6, -4.5, 0}, {1, 0, 0}};
    for (int j = 0; j < 4; ++j)
        CHECK(norm(fit.curve.piece(0).control(j) - expected[std::size_t(j)]) < 1e-14);
}

TEST_CASE("Aitken's tableau at 1.5 is the textbook's") {
    const Tableau tableau = tableauAt(fitCurve(textbookPoints(), {.method = "aitken"}), 1.5);
    CHECK(tableau.columns[1] == std::vector<Vec>{{0.5, 1.5, 0}, {0, 0, 0}, {-0.5, -1.5, 0}});
    CHECK(tableau.columns[2] == std::vector<Vec>{{0.125, 0.375, 0}, {-0.125, -0.375, 0}});
    CHECK(tableau.columns[3] == std::vector<Vec>{{0, 0, 0}});
}

TEST_CASE("a nudge of 0.002 on the semicircle is amplified 98.5 times, and once by Catmull-Rom") {
    Scene scene = sceneOf({}, "bernstein");
    startPerturbationDemo(scene);
    CHECK(scene.active().perturbation == Perturbation{8, {0.002, 0, 0}});
    CurveStudy study(scene.active());
    const Peak peak = study.amplification();
    CHECK(std::abs(peak.value - 98.5) < 0.05);
    CHECK(std::abs(norm(study.fit()->curve.at(peak.t) - study.undisturbed()->curve.at(peak.t)) - 0.197) < 0.0005);
    CHECK(std::abs(study.lebesgueConstant().value - 512) < 0.5);
    CHECK(std::abs(*study.condition() - 3.7e5) < 0.05e5);
    CHECK_FALSE(study.isUnreliable());

    chooseMethod(scene, "catmull-rom");
    study.update(scene.active());
    CHECK(study.amplification().value == doctest::Approx(1));
    CHECK(study.fit()->curve.at(5.9) == study.undisturbed()->curve.at(5.9));
}

TEST_CASE("with many more points, double precision gives out and says so") {
    const CurveStudy study(sceneOf(semicircle(70), "bernstein").active());
    CHECK(study.isUnreliable());
    REQUIRE(study.warnings().size() == 1);
    CHECK(mentions(study.warnings()[0], "amplified"));
}

TEST_CASE("the Catmull-Rom matrix follows from Hermite's and the tangent rule") {
    checkEntries(hermiteMatrix(), 1, {2, -2, 1, 1, -3, 3, -2, -1, 0, 0, 1, 0, 1, 0, 0, 0});
    const std::optional<TangentRule> rule = tangentRule(fitCurve(textbookPoints(), {}), 1);
    REQUIRE(rule);
    checkEntries(product(hermiteMatrix(), rule->matrix), 2, {-1, 3, -3, 1, 2, -5, 4, -1, -1, 0, 1, 0, 0, 2, 0, 0});
}

TEST_CASE("the cubic fit of six points has the textbook's coefficients") {
    const PointSet points{{{1, 2, 0}, {2, 3, 0}, {1.5, 3.5, 0}, {4, 2.5, 0}, {3, 0, 0}, {2, 0.5, 0}},
                          {0, 0.5, 1, 1.5, 2, 2.5}};
    const std::vector<Vec> powers = monomialOf(fitCurve(points, {"least-squares", Spacing::Given}).curve.piece(0));
    const std::vector<Vec> expected{{1.12, 1.82, 0}, {-0.30, 6.03, 0}, {2.48, -5.90, 0}, {-0.89, 1.30, 0}};
    for (std::size_t j = 0; j < 4; ++j)
        CHECK(largestComponent(powers[j] - expected[j]) < 0.005);
}

TEST_CASE("marching from accelerations reaches the worked values") {
    const PointSet points{.positions = {3, Vec(1, 2, 0)},
                          .tangents = {3, Vec(1, 0, 0)},
                          .accelerations = {{1, 1, 0}, {-1, 1, 0}, {1, 2, 0}}};
    const Curve curve = fitCurve(points, {"acceleration"}).curve;
    CHECK(norm(curve.at(1) - Vec(13.0 / 6, 2.5, 0)) < 1e-14);
    CHECK(norm(curve.at(2) - Vec(3, 25.0 / 6, 0)) < 1e-14);
}
