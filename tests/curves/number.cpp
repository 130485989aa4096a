#include "curves/support/number.h"
#include "curves/support/rounding.h"
#include "support/data.h"

#include <numbers>

using namespace batten;
using namespace batten::test;

TEST_CASE("a number is any formula with no variable") {
    using std::numbers::pi;
    for (const auto& [text, value] : std::vector<std::pair<std::string, double>>{{".05", 0.05},
                                                                                 {"-7/6", -7.0 / 6},
                                                                                 {"1 1/2", 1.5},
                                                                                 {"-2¾", -2.75},
                                                                                 {"2pi", 2 * pi},
                                                                                 {"3π/4", 3 * pi / 4},
                                                                                 {"√2/2", std::sqrt(2) / 2},
                                                                                 {"sqrt(2)/2", std::sqrt(2) / 2},
                                                                                 {"4.0 × 10⁻³", 0.004},
                                                                                 {"8 x 10^2", 800},
                                                                                 {"4,0·10^-3", 0.004},
                                                                                 {"1.5 × 10−3", 0.0015},
                                                                                 {"-1,5 x 10-3", -0.0015},
                                                                                 {"2*10-3", 17},
                                                                                 {"2 × 100", 200},
                                                                                 {"0·0998", 0.0998},
                                                                                 {"−2·5", -2.5},
                                                                                 {"2·pi", 2 * pi},
                                                                                 {"− 2", -2},
                                                                                 {"‐2", -2},
                                                                                 {"–2", -2},
                                                                                 {"1D−3", 0.001},
                                                                                 {"０．５", 0.5},
                                                                                 {"0,5", 0.5},
                                                                                 {"1234,567", 1234.567},
                                                                                 {"1,234.5", 1234.5},
                                                                                 {"1.234,5", 1234.5},
                                                                                 {"76,212,168", 76212168},
                                                                                 {"12 400", 12400},
                                                                                 {"1’000’000.25", 1000000.25},
                                                                                 {"12.400", 12.4},
                                                                                 {"max(1,200)", 200},
                                                                                 {"math.pi", pi}}) {
        const std::string typed = text;
        CHECK_MESSAGE(requireNumber(typed) == value, typed);
    }
    CHECK(mentions(errorOf([] { requireNumber("1.2 × 103"); }), "10^3"));
    CHECK(numberOf("12,400", Comma::Thousands) == 12400);
    CHECK(numberOf("12,400", Comma::Decimal) == 12.4);
    CHECK(numberOf("12.400", Comma::DecimalAlways) == 12400);
}

TEST_CASE("what is not a number is refused whole, with its cause") {
    for (const auto& [text, cause] :
         std::vector<std::pair<std::string, std::string>>{{"", "missing"},
                                                          {"2x", "depends on x"},
                                                          {"1/0", "finite"},
                                                          {"1e999", "too large"},
                                                          {"1, 2", "list"},
                                                          {"12,400", "12400 or 12.400"},
                                                          {"3 apples", "no name"},
                                                          {"1/", "too soon"},
                                                          {"1.2.3", "missing"},
                                                          {"1 2", "missing"},
                                                          {"1/2pi", "could be"},
                                                          {"5%", "no meaning"},
                                                          {std::string(1001, '1'), "1000"}}) {
        const std::string typed = text, message = errorOf([&] { requireNumber(typed); });
        CHECK_MESSAGE(mentions(message, cause), typed, " gave ", message);
        CHECK_FALSE(numberOf(typed));
    }
}

TEST_CASE("a list is parted outside brackets alone") {
    CHECK(requireNumbers("[0, 1/3, max(1,2)]") == std::vector<double>{0, 1.0 / 3, 2.0});
    CHECK(requireNumbers("0,5; 1 1/2") == std::vector<double>{0.5, 1.5});
    CHECK(requireNumbers("(1)/(2),100") == std::vector<double>{0.5, 100.0});
    CHECK(requireNumbers(" 0 0  1/2 100 -1", true) == std::vector<double>{0, 0, 0.5, 100.0, -1.0});
    CHECK(mentions(errorOf([] { requireNumbers("0,,1"); }), "missing"));
}

TEST_CASE("a decimal is rounded as the C library rounds it") {
    Random random(5);
    for (int round = 0; round < 2000; ++round) {
        const std::string cell = fmt::format("{:.{}f}", random.between(-1e6, 1e6) / 7, random.below(13));
        CHECK(numberOf(cell) == std::strtod(cell.c_str(), nullptr));
    }
}

TEST_CASE("a short decimal comes back exactly from the fraction of its range") {
    Random random(6);
    for (int round = 0; round < 2000; ++round) {
        const double start = random.below(2) == 0 ? 0 : random.between(-1e4, 1e4),
                     end = start + random.between(1, 1e3);
        const double value =
            shortestWithin(random.between(start + 0.1, end - 0.1), std::pow(10, -1 - int(random.below(6))));
        CHECK(valueAtFraction(start, end, (value - start) / (end - start)) == value);
    }
}

TEST_CASE("a bare numeral is read to the nearest double, and nothing else is one") {
    CHECK(decimalOf("+.5") == 0.5);
    CHECK(decimalOf("-1.E+2") == -100.0);
    CHECK(decimalOf("9007199254740993.0000000000000000001") == 9007199254740994.0);
    CHECK(decimalOf("1e-999") == 0.0);
    for (const std::string_view text :
         {"", "+", ".", "+-1", "++1", "1e", " 1", "1 ", "0x10", "1e999", "inf", "nan"}) {
        INFO(text);
        CHECK(!decimalOf(text));
    }
    std::size_t length = 0;
    CHECK(decimalOf("+1.5.5", &length) == 1.5);
    CHECK(length == 4);
    CHECK(decimalOf(".5em", &length) == 0.5);
    CHECK(length == 2);
    CHECK(!decimalOf("em", &length));
}
