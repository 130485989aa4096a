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
    CHECK(constantOf("2*pi") == 2 * std::numbers::pi);
    for (const char* text : {"x", "1/0", "1,2", "two", ""})
        CHECK_FALSE(constantOf(text));
}

TEST_CASE("a slip is named, and its place is that in the text as typed") {
    struct Slip {
        std::string before, fault, after, cause;
    };
    for (const Slip& slip : std::vector<Slip>{{"1 + ", "sine", "(x)", "no name \"sine\""},
                                              {"x + 2", "x", "", "such as *"},
                                              {"π·x − ", "y", "", "no name"},
                                              {"sin(x", "", "", "bracket is missing"},
                                              {"x", ")", " + 1", "closes nothing"},
                                              {"x + ", "", "", "too soon"},
                                              {"x ", "=", " 2", "=="},
                                              {"x + ", "√", "x", "no meaning"},
                                              {"", "sin", " x", "brackets"},
                                              {"", "1,5*x", "", "decimals"},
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
    const std::array<std::string, 24> parts{"x", "t", "1", ".5",  "e",   "(", ")", ",", "+",  "-", "*",  "^",
                                            "?", ":", "<", "sin", "max", " ", "π", "=", "&&", "!", "\"", "\xFF"};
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
