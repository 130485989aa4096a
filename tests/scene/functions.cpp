#include "scene/curve/function_edits.h"
#include "scene/editing/handles.h"
#include "scene/lesson/changes.h"
#include "scene/quantities.h"
#include "support/scenes.h"

#include <doctest/doctest.h>

#include <numbers>

using namespace batten;
using namespace batten::test;

namespace {

using Trend = Convergence::Trend;

Miss missOf(const Scene& scene) {
    return *CurveStudy(scene.active()).miss();
}

Convergence convergenceOf(const char* formula, const Settings& settings, NodeRule nodes = NodeRule::Even) {
    Settings onNodes = settings;
    onNodes.spacing = Spacing::X;
    return {{Formula(formula), -1, 1, nodes}, onNodes};
}

} // namespace

TEST_CASE("Runge's function has the errors that the books give") {
    const std::string runge(rungeFormula);
    CHECK(missOf(functionScene(runge, "lagrange")).value == doctest::Approx(1.9157).epsilon(1e-4));
    CHECK(std::abs(missOf(functionScene(runge, "newton", 15, NodeRule::Chebyshev)).value - 0.0535) < 5e-5);
    CHECK(std::abs(missOf(functionScene(runge, "aitken", 16, NodeRule::Chebyshev)).value - 0.099) < 5e-4);
}

TEST_CASE("the error on the next power of x is the node polynomial, however the nodes lie") {
    Random random(3);
    for (const auto& [method, power] : {std::pair("newton", "x^6"), {"hermite-polynomial", "x^12"}}) {
        Scene scene = functionScene(power, method, 6);
        for (std::size_t row = 1; row < 5; ++row) {
            moveNode(scene, row, random.between(-1, 1));
            const CurveStudy study(scene.active());
            CHECK(study.miss()->value ==
                  doctest::Approx(nodePolynomialPeak(*study.fit()).value).epsilon(1e-6).scale(0));
        }
    }
}

TEST_CASE("a pole has no bound, while a jump, a cusp, a gap and a lone hole have one") {
    for (const char* pole :
         {"1/(x - 0.137)", "tan(2*x)", "log(abs(x - 0.31))", "1/sqrt(abs(x + 0.55))", "1/(x - 0.1)^2"})
        CHECK_MESSAGE(std::isinf(missOf(functionScene(pole, "cubic-spline")).value), pole);
    CHECK(std::isinf(
        missOf(functionScene("log(abs(x - 0.31))", "lagrange", 30)).value)); // where the ends swing further
    for (const char* bounded :
         {"sign(x - 0.137)", "abs(x - 0.137)^0.1", "sin(1/(x - 0.137))", "x^3", "1/(1e-8 + (x - 0.137)^2)"})
        CHECK_MESSAGE(std::isfinite(missOf(functionScene(bounded, "lagrange")).value), bounded);

    Scene step = functionScene("x > 0.15", "piecewise");
    step.active().settings = with(step.active().settings, {{"degree", 1}});
    CHECK(missOf(step).value == doctest::Approx(0.75).epsilon(1e-6));
    CHECK(missOf(functionScene("sqrt(x^2 - 0.01)", "lagrange", 4)).hasGaps);
    CHECK_FALSE(missOf(functionScene("sin(x)/x", "lagrange", 4)).hasGaps);
}

TEST_CASE("the measured order is that of the theory") {
    const auto order = [](const char* formula, const Settings& settings) {
        const Convergence convergence = convergenceOf(formula, settings);
        CHECK(convergence.trend == Trend::Power);
        return convergence.rate;
    };
    const Settings lines = with({"piecewise"}, {{"degree", 1}});
    CHECK(std::abs(order("exp(x)", lines) - 2) < 0.05);
    CHECK(std::abs(order("exp(x)", {.method = "cubic-spline", .ends = Ends::NotAKnot}) - 4) < 0.05);
    CHECK(std::abs(order("exp(x)", {.method = "cubic-spline", .ends = Ends::Natural}) - 2) < 0.05);
    CHECK(std::abs(order("exp(x)", {"hermite"}) - 4) < 0.05);
    CHECK(std::abs(order("sqrt(x + 1)", lines) - 0.5) < 0.01);
    CHECK(std::abs(order("x^2", {"bezier"}) - 1) < 0.01); // Bernstein's approximation

    const Convergence chebyshev = convergenceOf("1/(1+25*x^2)", {"lagrange"}, NodeRule::Chebyshev),
                      even = convergenceOf("1/(1+25*x^2)", {"lagrange"});
    CHECK((chebyshev.trend == Trend::Geometric && even.trend == Trend::Geometric));
    CHECK(std::abs(chebyshev.rate - 5 / (1 + std::sqrt(26))) < 0.005);
    CHECK(even.rate > 1.4);
    CHECK(convergenceOf("abs(x)", {"lagrange"}, NodeRule::Chebyshev).trend == Trend::Power);
    CHECK(convergenceOf("exp(x)", {"lagrange"}).rate < 0.2); // though rounding takes over later
    CHECK(convergenceOf("x^5", {"lagrange"}).trend == Trend::Exact);
    CHECK(convergenceOf("2*x", lines).trend == Trend::Exact);
    CHECK(convergenceOf("tan(2*x)", lines).trend == Trend::Unbounded);
}

TEST_CASE("nodes keep to the function as they are dragged, added and removed, and are saved so") {
    for (const char* formula : {"exp(x)", "cos(t), sin(t), t"}) {
        const Scene start = functionScene(formula, "aitken", 5);
        Scene scene = start;
        movePoint(scene, 1, Formula(formula).at(-0.7) + Vec(0, scene.isSpatial() ? 0 : 9, 0));
        movePoint(scene, 3, Vec(50));
        appendPoint(scene, Formula(formula).at(0.25));
        removePoint(scene, 2);
        const PointSet& points = scene.active().points;
        REQUIRE(points.size() == 5);
        CHECK(points.times[1] == doctest::Approx(-0.7));
        CHECK(points.times[2] == doctest::Approx(0.25));
        CHECK(points.times[3] < points.times[4]);
        for (std::size_t i = 0; i < 5; ++i)
            CHECK(points.positions[i] == Formula(formula).at(points.times[i]));
        CHECK(changesBetween(start, scene) == Changes{Change::Nodes});
        CHECK(CurveStudy(scene.active()).miss());
        CHECK(readDocument(savedText(Document(scene)), "file").scene() == scene);
    }
}

TEST_CASE("a function that cannot be sampled says where, and leaves the scene alone") {
    Scene scene = functionScene("x", "aitken");
    const Scene before = scene;
    for (const NodeRule nodes : {NodeRule::Even, NodeRule::Chebyshev})
        CHECK(mentions(errorOf([&] { chooseFunction(scene, {Formula("1/x"), -1, 1, nodes}, 5); }), "x = 0."));
    CHECK(mentions(errorOf([&] { chooseFunction(scene, {Formula("1/(x - 0.2)")}, 11); }), "x = 0.2"));
    CHECK(mentions(errorOf([&] { appendPoint(scene, {4, 0, 0}); }), "range"));
    CHECK(scene == before);
    CHECK(mentions(refusal(R"({"objects": [{"sample": {"formula": "sine(x) + 1"}}]})", 2), "sine"));
    CHECK(mentions(refusal(R"({"objects": [{"sample": {"shape": "function"}}]})", 2), "formula"));
    CHECK(mentions(refusal(R"({"objects": [{"sample": {"formula": "x", "range": [2, 1]}}]})", 2), "rise"));
}

TEST_CASE("there is no error at equal t unless the parameter values are the nodes") {
    Scene scene = functionScene("exp(x)", "lagrange", 6, NodeRule::Chebyshev);
    const double error = missOf(scene).value;
    scene.active().settings.spacing = Spacing::Chebyshev;
    CHECK(missOf(scene).value == doctest::Approx(error).epsilon(1e-6).scale(0));
    scene.active().settings.spacing = Spacing::Chord;
    CHECK_FALSE(CurveStudy(scene.active()).miss());
}

TEST_CASE("listed points that their function cannot give leave the noise unmeasured") {
    Scene scene = functionScene("x", "lagrange", 3);
    const auto noise = [&] { return entryNamed(quantities(), "noise")->of(scene, Study(scene)); };
    CHECK(noise() == 0);
    scene.active().sample->function->formula = Formula("1/x");
    CHECK_FALSE(noise());
}

TEST_CASE("samples whose acceleration is dragged are no longer those of the function") {
    Scene scene = sceneOf({}, "acceleration");
    chooseFunction(scene, {Formula("exp(x)")}, 5);
    const Study study(scene);
    setAcceleration(scene, *study.fit(), 1, {0, 9, 0});
    CHECK_FALSE(scene.active().function());
}
