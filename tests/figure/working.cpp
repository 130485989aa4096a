#include "figure/cutting/function_tracer.h"
#include "figure/drawing/numbers.h"
#include "figure/inspector/page.h"
#include "io/latex.h"
#include "support/drawings.h"
#include "support/scenes.h"

#include <doctest/doctest.h>
#include <regex>

using namespace batten;
using namespace batten::test;

namespace {

std::string pageOf(const Scene& scene, PageName sheet, const Vec2& size = {1400, 300}) {
    const Typeface typeface;
    return wordsIn(drawPage({scene, Study(scene), {&typeface}}, sheet, {{0, 0}, size}));
}

Scene graphOf(const PointSet& points, std::string_view method) {
    Scene scene = sceneOf(points, method);
    scene.active().settings.spacing = Spacing::X;
    return scene;
}

const PointSet& fourPoints() {
    static const PointSet points{{{0, 1, 0}, {1, 3, 0}, {2, 2, 0}, {4, 5, 0}}};
    return points;
}

/// What a student would type, from a page's words or from LaTeX.
Formula retyped(std::string text) {
    for (const auto& [written, typed] : {std::pair(R"(\||\\\\|&|\n|\\quad|\\[a-z]*\{aligned\})", " "),
                                         {"(\u00A0×\u00A0| \\\\times )10\\^?\\{?((−|-)?\\d+)\\}?", "*10^($2)"},
                                         {R"(x\^?\{?(\d+)\}?)", "x^$1"}})
        text = std::regex_replace(text, std::regex(written), typed);
    return Formula(text.substr(text.find('=') + 1));
}

} // namespace

TEST_CASE("a fraction is printed where it is the value, and never by chance") {
    CHECK(fractionText(fractionNear(-2005.0 / 126, 1e-13).value()) == "−2005/126");
    CHECK(fractionText(fractionNear(3e-17, 1e-15).value()) == "0");
    CHECK_FALSE(fractionNear(1.0 / 3 + 1e-9, 1e-15));
    CHECK_FALSE(fractionNear(1.0 / 3, 1e-4));
    Random random(1);
    for (int round = 0; round < 5000; ++round)
        CHECK_FALSE(fractionNear(std::sin(random.between(0, 3)), 1e-13));
}

TEST_CASE("Newton's page has the table and the polynomial that a student would write") {
    const std::string page = pageOf(graphOf(fourPoints(), "newton"), page::tableau);
    for (const char* words :
         {"|p(x) = 1|+ 2 x|− 3/2 x(x − 1)|+ 7/12 x(x − 1)(x − 2)|", "|5/6|", "= (5/6 − (−3/2)) / (4 − 0)"})
        CHECK_MESSAGE(mentions(page, words), page);
    CHECK(mentions(pageOf(functionScene("x^3", "hermite-polynomial", 2, NodeRule::Even, {1, 2}), page::tableau),
                   "|p(x) = 1|+ 3 (x − 1)|+ 4 (x − 1)2|+ 1 (x − 1)2(x − 2)|"));
}

TEST_CASE("a point that is no simple fraction turns the whole table to decimals") {
    Scene scene = graphOf(fourPoints(), "newton");
    scene.active().points.positions.set(1, {1, 3259.0 / 1005, 0});
    const std::string page = pageOf(scene, page::tableau);
    CHECK_MESSAGE(mentions(page, "|p(x) = 1|+ 2.2428 x|− 1.7428 x(x − 1)|"), page);
    CHECK((mentions(page, "|1.5|") && !mentions(page, "3/2")));
    scene.active().points.positions.set(3, {13603.0 / 2510, 5, 0});
    CHECK_FALSE(mentions(pageOf(scene, page::tableau), "/2510"));
}

TEST_CASE("a natural spline's a, b, c, d are exact, on the page and as LaTeX") {
    // Its second derivatives are 0, −123/23, 78/23 and 0.
    const Scene scene = graphOf(fourPoints(), "cubic-spline");
    CHECK_MESSAGE(mentions(pageOf(scene, "powers"), "|[0, 1]|1|133/46|0|−41/46|"), pageOf(scene, "powers"));
    const Study study(scene);
    CHECK(mentions(powersAsLatex(CurveSubject({scene, study})),
                   R"(1 + \tfrac{133}{46} x - \tfrac{41}{46} x^{3} & 0 \le x \le 1)"));
    CHECK(mentions(powersAsLatex(CurveSubject({scene, study})), "(x - 1)^{3}"));
}

TEST_CASE("a printed or copied polynomial has the digits to give its curve, at any width") {
    const PointSet data = drugLevels();
    const Scene scene = graphOf(data, "monomial");
    std::vector<std::string> formulas{powersAsLatex(CurveSubject({scene, Study(scene)}))};
    for (const Vec2& size : {Vec2(1400, 300), Vec2(700, 180), Vec2(360, 200)}) {
        const std::string powers = pageOf(scene, "powers", size),
                          newton = pageOf(graphOf(data, "newton"), page::tableau, size);
        std::smatch found;
        REQUIRE_MESSAGE(std::regex_search(powers, found, std::regex(R"(y =\|\d[^|]*(\|(\+|−) [^|]*)+)")), powers);
        formulas.push_back(found.str());
        REQUIRE_MESSAGE(std::regex_search(newton, found, std::regex(R"(p\(x\) = [^|]*(\|((\+|−) |\))[^|]*)+)")),
                        newton);
        formulas.push_back(found.str());
    }
    for (const std::string& formula : formulas)
        for (const Vec& point : data.positions.toVector())
            CHECK_MESSAGE(std::abs(retyped(formula).at(point.x).y - point.y) < 0.005, formula, " at ", point.x);
}

TEST_CASE("typed decimals stay decimals, and no coefficient is dropped on a narrow page") {
    const Scene scene = graphOf(drugLevels(), "cubic-spline");
    CHECK(mentions(pageOf(scene, "powers"), "|4.2|"));
    CHECK(mentions(pageOf(graphOf(drugLevels(), "newton"), page::tableau), "|0|4.2|7.9|9.6|8.1|"));
    const std::string narrow = pageOf(scene, "powers", {340, 900});
    for (const char* d : {"0.11441", "3.428", "0.0075843"})
        CHECK_MESSAGE(mentions(narrow, d), narrow);
    CHECK_FALSE(mentions(narrow, "…"));
}

TEST_CASE("the spline's system is the one that a textbook sets up for uneven data") {
    // At x = 1 the steps are 0.5 and 1, and the chords' slopes 7.4 and 1.7.
    const std::string page = pageOf(graphOf(drugLevels(), "cubic-spline"), page::matrix);
    CHECK_MESSAGE((mentions(page, "|0|1|3|0.5|0|") && mentions(page, "|24.75")), page);
}

TEST_CASE("the Continuity page draws every coordinate in the live curve's colour") {
    Scene scene = sceneOf(fourPoints(), "cubic-spline");
    scene.active().pinned = {with({"catmull-rom"}, {})};
    const Typeface typeface;
    const Style style{&typeface};
    int graphs = 0;
    for (const Polyline& line :
         itemsOf<Polyline>(drawPage({scene, Study(scene), style}, page::continuity, {{0, 0}, {1400, 300}}))) {
        if (line.points.size() > 4) {
            CHECK(line.stroke.color == style.theme.blue);
            ++graphs;
        }
    }
    CHECK(graphs >= 6);
}

TEST_CASE("the error pages state what was measured, and need a function") {
    Scene scene = functionScene(std::string(rungeFormula), "lagrange");
    CHECK(mentions(pageOf(scene, page::error), "|1.92|Largest error found|"));
    CHECK(mentions(pageOf(scene, page::error), "|0.00049|Search spacing|"));
    CHECK(mentions(pageOf(scene, "convergence"), "|search spacing ≤ 0.00049|"));
    scene.active().pinned = {with({"piecewise"}, {{"degree", 1}})};
    CHECK(mentions(pageOf(scene, "convergence"), "|× 1.5 a node|"));
    CHECK(mentions(pageOf(scene, "convergence"), "|h2.0|"));
    CHECK(mentions(pageOf(functionScene("tan(2*x)", "lagrange"), page::error), "|no bound|"));
    CHECK(pageFor(page::error, welcomeScene().active()).name == page::none);
}

TEST_CASE("a traced function is true to a quarter pixel, is broken at jumps and poles, and takes bounded work") {
    const Rect area{{0, 0}, {800, 600}};
    std::size_t calls = 0;
    const auto traced = [&](const char* text) {
        const Formula formula(text);
        calls = 0;
        return traceFunction([&](double x) { return ++calls, Vec2(400 + 400 * x, 300 - 100 * formula.at(x).y); },
                             -1, 1, area);
    };
    const std::vector<Vec2> wave = traced("sin(60*x)");
    for (std::size_t i = 1; i < wave.size(); ++i) {
        const double x = blend(wave[i - 1].x, wave[i].x, 0.3);
        CHECK(distanceToSegment({x, 300 - 100 * std::sin(60 * (x / 400 - 1))}, wave[i - 1], wave[i]) < 0.25);
    }
    for (const auto& [text, place] : {std::pair("sign(x - 0.137)", 0.137),
                                      {"1/(x - 0.137)", 0.137},
                                      {"floor(9*x)/9", 1.0 / 9},
                                      {"sqrt(x^2 - 0.01)", 0.0}}) {
        const std::string formula = text; // Clang 14 cannot capture a binding for the message
        const std::vector<Vec2> pixels = traced(formula.c_str());
        const double at = 400 + 400 * place;
        for (std::size_t i = 1; i < pixels.size(); ++i)
            if (const auto seen = area.clip(pixels[i - 1], pixels[i]);
                seen && seen->first.x < at && seen->second.x >= at)
                CHECK_MESSAGE(glm::distance(seen->first, seen->second) < 1, formula);
    }
    for (const char* text : {"sin(1/x)", "sin(1e9*x)", "tan(1e4*x)"}) {
        traced(text);
        CHECK(calls < 70'000);
    }
}
