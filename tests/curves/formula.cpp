#include "curves/support/formula.h"
#include "support/data.h"

#include <doctest/doctest.h>

#include <numbers>

using namespace batten;
using namespace batten::test;

TEST_CASE("a formula means what it does on a blackboard") {
    const auto at3 = [](const char* text) { return Formula(text).at(3).y; };
    CHECK(at3("-x^2") == -9);
    CHECK(at3("2^x^2") == 512);
    CHECK(at3("2.**x") == 8);
    CHECK(at3("2^-x") == 0.125);
    CHECK(at3("pi") == std::numbers::pi);
    CHECK(at3("log(e)") == 1);
    CHECK(at3("y = x² − 1") == 8);
    CHECK(at3("f(x) = abs (x) ** 2") == 9);
    CHECK(at3("x <= 3 ? 1 : 2") == 1);
    CHECK(at3("mod(-x, 2)") == 1);
    CHECK(Formula("0.1*(x - 1e15)").at(1e15 + 1).y == 0.1);
    CHECK(Formula("asinh(x)").at(1e-20).y == doctest::Approx(1e-20).scale(0));
    CHECK(Formula("t, max(t, 4), -t").at(3) == Vec(3, 4, -3));
}

TEST_CASE("blackboard notation is written out as a mathematician means it") {
    for (const auto& [typed, meant] :
         std::vector<std::pair<std::string, std::string>>{{"1/(1+25x^2)", "1/(1 + 25*x^2)"},
                                                          {"2(x+1)(x-3)", "2*(x + 1)*(x - 3)"},
                                                          {"x sin x", "x*sin(x)"},
                                                          {"sin^2(x) + cos²x", "sin(x)^2 + cos(x)^2"},
                                                          {"sin⁻¹x", "asin(x)"},
                                                          {"sin(πx)", "sin(pi*x)"},
                                                          {"sin 2πx cos x", "sin(2*pi*x)*cos(x)"},
                                                          {"xsinx", "x*sin(x)"},
                                                          {"xe^-x", "x*e^(-x)"},
                                                          {"sin x/x", "sin(x)/x"},
                                                          {"sin x (1+x)", "sin(x)*(1 + x)"},
                                                          {"ln|x|", "ln(abs(x))"},
                                                          {"||x|-1|", "abs(abs(x) - 1)"},
                                                          {"|x||x-1|", "abs(x)*abs(x - 1)"},
                                                          {"2|x|", "2*abs(x)"},
                                                          {"|x|<1||x>2", "abs(x) < 1 || x > 2"},
                                                          {"√x/2", "sqrt(x)/2"},
                                                          {"2√(x+2)", "2*sqrt(x + 2)"},
                                                          {"x²³", "x^23"},
                                                          {"x^½", "x^(1/2)"},
                                                          {"x.^2./(2+x)", "x^2/(2 + x)"},
                                                          {"x^2(1-x)", "x^2*(1 - x)"},
                                                          {"7/12 x(x − 1)", "7/12*x*(x - 1)"},
                                                          {"1 / 2x", "1/(2*x)"},
                                                          {"x^3/3!", "x^3/gamma(3 + 1)"},
                                                          {"-0.5<x<=0.5 ? 1 : 0", "(-0.5 < x && x <= 0.5) ? 1 : 0"},
                                                          {"(0<x)<1", "(0 < x) < 1"},
                                                          {"(cos t, sin t)", "cos(t), sin(t)"},
                                                          {"[t, t^2, 0]", "t, t^2, 0"},
                                                          {"t^2,3*t", "t^2, 3*t"},
                                                          {"0, 5*t^2", "0, 5*t^2"},
                                                          {"e^{-x}", "e^(-x)"},
                                                          {"np.exp(Sin(x))", "exp(sin(x))"}})
        CHECK(Formula::typed(typed).reading() == meant);
    CHECK(Formula("-0.5<x<0.5 ? 1 : 0").at(0).y == 1);
    CHECK(Formula("-0.5<x<0.5 ? 1 : 0").at(-1).y == 0);
}

TEST_CASE("a decimal comma is refused when it is typed, and a scene that holds it still has its curve") {
    for (const auto& [typed, decimal, curve] : {std::array<std::string, 3>{"0,5*t^2", "0.5*t^2", "0, 5*t^2"},
                                                {"t*1,5", "t*1.5", "t*1, 5"},
                                                {"(-2,5t)", "(-2.5t)", "(-2, 5t)"}}) {
        const std::string text = typed, message = errorOf([&] { Formula::typed(text); });
        CHECK_MESSAGE((mentions(message, "decimal") && mentions(message, decimal) && mentions(message, curve)),
                      message);
        CHECK_FALSE(Formula(text).isGraph());
    }
}

TEST_CASE("where a formula has no value, its limit is taken, but never at a pole or a jump") {
    for (const auto& [text, at, limit] : {std::tuple("sin(x)/x", 0.0, 1.0),
                                          {"sin(1000x)/x", 0, 1000},
                                          {"(1-cos x)/x^2", 0, 0.5},
                                          {"(x^2-1)/(x-1)", 1, 2},
                                          {"sin(πx)/(x-1)", 1, -std::numbers::pi},
                                          {"x/(e^x-1)", 0, 1},
                                          {"x ln x", 0, 0},
                                          {"(x-1)ln(x-1)", 1, 0},
                                          {"x sin(1/x)", 0, 0},
                                          {"1/x - 1/sin(x)", 0, 0}}) {
        const Formula formula(text);
        CHECK_MESSAGE(std::abs(formula.at(at).y - limit) <= 1e-9 * std::abs(limit), formula.text());
    }
    CHECK(Formula("sin(x)/x").at(0).y == 1);
    for (const char* text : {"1/x", "1/x^2", "sin(x)/x^2", "|x|/x", "ln|x|", "sin(1/x)", "(1-cos x)/x^3", "1e-30/x",
                             "e^(1/x)", "sqrt(x-1)", "1 + 1e-6/x", "ln(ln(1/|x|))"})
        CHECK_MESSAGE(!std::isfinite(Formula(text).at(0).y), std::string(text));
}

TEST_CASE("a slip is named, and its place is that in the text as typed") {
    struct Slip {
        std::string before, fault, after, cause;
    };
    for (const Slip& slip : std::vector<Slip>{{"1 + ", "sine", "(x)", "no name \"sine\""},
                                              {"x + x", "2", "", "such as *"},
                                              {"1 + ", "1/2x", "", "(1/2)*x or 1/(2*x)"},
                                              {"", "e^2x", "", "e^(2*x)"},
                                              {"", "sin x/2", "", "sin(x/2) or sin(x)/2"},
                                              {"", "2e", "", "2*e"},
                                              {"|x", "", "", "closing |"},
                                              {"x ? 1", "", "", "needs a :"},
                                              {"", "sin", "(0,5*x)", "decimals"},
                                              {std::string(200, '('), "(", "x", "nested"},
                                              {"π·x − ", "q", "", "no name"},
                                              {"sin(x", "", "", "bracket is missing"},
                                              {"x", ")", " + 1", "closes nothing"},
                                              {"x + ", "", "", "too soon"},
                                              {"x ", "=", " 2", "=="},
                                              {"x + ", "§", "x", "no meaning"},
                                              {"", "floor", " x", "brackets"},
                                              {"1", ",", "5*x", "1.5*x"},
                                              {"", "x*t", "", "both"},
                                              {"", "t,t,t,t", "", "two or three"},
                                              {std::string(1001, '1'), "", "", "1000"}}) {
        INFO(slip.before, slip.fault, slip.after);
        try {
            const Formula formula(slip.before + slip.fault + slip.after);
            FAIL("it was accepted");
        } catch (const FormulaError& error) {
            CHECK(mentions(error.what(), slip.cause));
            CHECK(error.place.first == slip.before.size());
            CHECK(error.place.last == slip.before.size() + slip.fault.size());
        }
    }
}

TEST_CASE("any run of a formula's signs is evaluated or refused with a place inside it") {
    const std::array<std::string, 28> parts{"|",   "²", "√", "/", "x",  "t", "1",  ".5",  "e", "(",
                                            ")",   ",", "+", "-", "*",  "^", "?",  ":",   "<", "sin",
                                            "max", " ", "π", "=", "&&", "!", "\"", "\xFF"};
    Random random(4);
    int accepted = 0;
    for (int round = 0; round < 4000; ++round) {
        std::string text;
        for (std::size_t k = random.below(8); k > 0; --k)
            text += parts[random.below(parts.size())];
        try {
            Formula(text).at(0.5);
            ++accepted;
        } catch (const FormulaError& error) {
            CHECK((error.place.first <= error.place.last && error.place.last <= text.size()));
        }
    }
    CHECK(accepted > 100);
}

TEST_CASE("a function's slope is good to ten digits, at the ends of its range too") {
    const std::vector<std::pair<const char*, const char*>> pairs{
        {"exp(x)*sin(4*x)", "exp(x)*(sin(4*x) + 4*cos(4*x))"},
        {"sin(200*x)", "200*cos(200*x)"},
        {"1/(1+25*x^2)", "-50*x/(1+25*x^2)^2"},
        {"x <= 1 ? x^3 : sqrt(-1)", "3*x^2"}};
    for (const auto& [function, derivative] : pairs)
        for (const double x : {-1.0, -0.37, 0.0, 0.999, 1.0})
            CHECK(Formula(function).slopeAt(x, -1, 1).value().y ==
                  doctest::Approx(Formula(derivative).at(x).y).epsilon(1e-10));
    CHECK_FALSE(Formula("sqrt(x)").slopeAt(0, 0, 1));
    CHECK(Formula("abs(x)").slopeAt(0, -1, 1) == Vec(1, 0, 0));
}
