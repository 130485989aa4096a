// Length, inflections, joins and ends, on the inputs that sampling gets wrong.

#include "curves/analysis/shape.h"
#include "curves/geometry/roots.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

namespace {

Fit fitOf(std::initializer_list<Vec2> points, const Settings& settings, double scale = 1, Vec2 shift = {0, 0}) {
    PointSet set;
    for (const Vec2& point : points)
        set.positions.append({scale * point + shift, 0});
    return fitCurve(set, settings);
}

Curve curveOf(std::initializer_list<Vec2> points, const Settings& settings) {
    return fitOf(points, settings).curve;
}

void checkInflections(const Fit& fit, const std::vector<double>& expected, double tolerance = 1e-9) {
    const std::vector<double> found = inflections(fit, {0, fit.curve.pieceCount()});
    REQUIRE(found.size() == expected.size());
    for (std::size_t i = 0; i < found.size(); ++i)
        CHECK(std::abs(found[i] - expected[i]) < tolerance);
}

} // namespace

TEST_CASE("every sign change of a polynomial is found, however close to the next") {
    Random random(1);
    for (int round = 0; round < 50; ++round) {
        std::vector roots{0.5, random.between(0.6, 1), random.between(0, 0.4)};
        roots.push_back(roots.back() + std::pow(10, random.between(-5, -1)));
        std::sort(roots.begin(), roots.end());
        std::vector coefficients{1.0};
        for (const double root : roots) { // times (1 − u)(−root) + u (1 − root)
            const auto n = double(coefficients.size());
            coefficients.push_back(0);
            for (std::size_t j = coefficients.size(); j-- > 0;)
                coefficients[j] =
                    (-root * (n - j) * coefficients[j] + (j > 0 ? (1 - root) * j * coefficients[j - 1] : 0)) / n;
        }
        const std::vector<double> found = signChanges(coefficients);
        REQUIRE(found.size() == 4);
        for (std::size_t i = 0; i < 4; ++i)
            CHECK(std::abs(found[i] - roots[i]) < 1e-8);
    }
}

TEST_CASE("the length of a curve that runs back on itself counts every reversal, however short") {
    CHECK(ArcLength(curveOf({{0, 0}, {1, 0}, {-3, 0}, {12, 0}}, {"bezier"})).total() ==
          doctest::Approx(12 + 1.0 / 72).epsilon(1e-12));
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        // x′ = 6 (t − a)(t − b), so it runs back by (b − a)³.
        const double a = random.between(0, 0.8), b = a + std::pow(10, random.between(-3, -0.7));
        const double x1 = 2 * a * b, x2 = 2 * x1 - (a + b), x3 = 2 - 3 * (a + b) + 6 * a * b;
        const Curve curve = curveOf({{0, 0}, {x1, 0}, {x2, 0}, {x3, 0}}, {"bezier"});
        CHECK(std::abs(ArcLength(curve).total() - (x3 + 2 * std::pow(b - a, 3))) < 1e-12);
    }
}

TEST_CASE("inflections are found close together, at a join and at a seam, at any scale") {
    for (const auto& [scale, shift] :
         {std::pair(1.0, Vec2(0)), {1e-150, Vec2(0)}, {1e150, Vec2(0)}, {0.7, Vec2(5e5, 5.4e6)}}) {
        const double shown = scale; // clang 14 cannot capture a binding
        INFO("scale ", shown);
        checkInflections(fitOf({{0, 0}, {1, 7}, {0, 6}, {1, 0}}, {"bezier"}, scale, shift), {6.0 / 13, 0.5}, 1e-7);
        const Settings closed{.method = "cubic-spline", .closed = true};
        checkInflections(fitOf({{0, 0}, {1, 1}, {1, -1}, {0, 0}, {-1, 1}, {-1, -1}}, closed, scale, shift), {0, 3},
                         1e-7);
        checkInflections(fitOf({{-2, -1}, {-1, -1}, {0, 0}, {1, 1}, {2, 1}}, {"cubic-spline"}, scale, shift), {2},
                         1e-7);
        checkInflections(fitOf({{0, 0}, {1, 1}, {0, 1}, {1, 0}}, {"bezier"}, scale, shift), {}); // a cusp
        checkInflections(fitOf({{0, 0}, {0.1, 0.3}, {0.7, 2.1}, {0.9, 2.7}}, {"catmull-rom"}, scale, shift), {});
    }
}

TEST_CASE("between two inflections a curve turns one way, and at each it changes") {
    for (const std::string& method : curveMethods()) {
        for (const std::size_t count : {7, 31}) {
            INFO(method, " on ", count);
            const Fit fit = fitCurve(Random(count).walk(count), {method});
            const Curve& curve = fit.curve;
            if (joinCount(curve) > 0 && !methodNamed(method).has(JoinsC1 | JoinsC2))
                continue; // they have corners
            const std::vector<double> found = inflections(fit, {0, fit.curve.pieceCount()});
            const auto turn = [&](double t) {
                const auto before = std::lower_bound(found.begin(), found.end(), t) - found.begin();
                return glm::sign(glm::cross(curve.at(t, 1), curve.at(t, 2)).z) * (before % 2 == 0 ? 1 : -1);
            };
            std::vector<double> times(2000);
            for (std::size_t k = 0; k < times.size(); ++k)
                times[k] = curve.timeAt((k + 0.37) / 2000);
            for (std::size_t i = 1; i < found.size(); ++i)
                times.push_back((found[i - 1] + found[i]) / 2);
            const double first = turn(times[0]);
            CHECK(std::all_of(times.begin(), times.end(), [&](double t) { return turn(t) == first; }));
        }
    }
}

TEST_CASE("where a handle is retracted, the join has the order of the limit") {
    const auto order = [](std::initializer_list<Vec2> points, int degree = 3) {
        return joinAfter(curveOf(points, with({"bezier-spline"}, {{"pieceDegree", degree}})), 0).geometric;
    };
    CHECK(order({{0, 0}, {0, 0}, {1, 1}, {1, 1}, {2, 2}, {4, 4}, {5, 5}}) == 2);
    CHECK(order({{0, 0}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {5, 5}}) == 2);
    CHECK(order({{0, 1}, {0, 0}, {1, 1}, {1, 1}, {2, 2}, {4, 4}, {5, 5}}) == 1); // infinite curvature
    CHECK(order({{0, 0}, {0, 0}, {1, 1}, {1, 1}, {2, 2}, {4, 3}, {5, 5}}) == 1);
    CHECK(order({{0, 0}, {0, 0}, {1, 1}, {1, 1}, {0, 0}, {-1, -1}, {-2, -2}}) == 0);
    // y = x² as (−s², s⁴), and then as (s, s²) or (s, 2s²).
    CHECK(order({{-1, 1}, {-0.5, 0}, {-1.0 / 6, 0}, {0, 0}, {0, 0}, {0.25, 0}, {0.5, 1.0 / 6}, {0.75, 0.5}, {1, 1}},
                4) == 2);
    CHECK(order({{-1, 1}, {-0.5, 0}, {-1.0 / 6, 0}, {0, 0}, {0, 0}, {0.25, 0}, {0.5, 1.0 / 3}, {0.75, 1}, {1, 2}},
                4) == 1);
}

TEST_CASE("joins and inflections do not depend on the unit of an axis") {
    for (const double unit : {1e-100, 1e-19, 1e-9, 1.0, 1e9, 1e100}) {
        INFO(unit);
        const std::initializer_list<Vec2> zigzag{
            {1950, 3 * unit}, {1951, 4 * unit}, {1952, 3 * unit}, {1953, 5 * unit}, {1954, 3 * unit}};
        const auto orders = [&](const char* method, int degree = 3) {
            const Join join = joinAfter(
                curveOf(zigzag, with({.method = method, .spacing = Spacing::X}, {{"degree", degree}})), 1);
            return 10 * join.parametric + join.geometric;
        };
        CHECK(orders("piecewise", 1) == 0);
        CHECK(orders("catmull-rom") == 11);
        CHECK(orders("cubic-spline") == 22);
        checkInflections(fitOf(zigzag, {"cubic-spline", Spacing::X}), {1951 + 23.0 / 59, 1952 + 36.0 / 73});
    }
    // But rounding is not a shape.
    const Fit level = fitOf({{0, 0.3}, {1, 0.1 + 0.2}, {2, 0.3}, {3, 0.1 + 0.2}}, {"catmull-rom"});
    CHECK(joinAfter(level.curve, 1).geometric == 2);
    checkInflections(level, {});
}

TEST_CASE("not-a-knot gives back a cubic, wherever two knots are close") {
    const Settings notAKnot{.method = "cubic-spline", .spacing = Spacing::X, .ends = Ends::NotAKnot};
    const std::initializer_list<Vec2> four{{0, 1}, {2, 3}, {2.00000001, 3}, {5, 0}};
    CHECK(norm(curveOf(four, notAKnot).at(4) - curveOf(four, {"lagrange", Spacing::X}).at(4)) < 1e-12);

    // The close knots straddle 0, where x³ + x is exact, so the data adds no error of its own.
    const auto cubic = [](double x) { return x * x * x + x; };
    for (int count = 4; count < 9; ++count) {
        for (int close = 1; close < count; ++close) {
            PointSet points;
            for (int i = 0; i < count; ++i) {
                const double x = i == close ? std::ldexp(1, -26) : i - close + (i < close ? 1 : 0);
                points.positions.append({x, cubic(x), 0});
            }
            const Curve curve = fitCurve(points, notAKnot).curve;
            for (const double x : curve.stations(3))
                CHECK_MESSAGE(std::abs(curve.at(x).y - cubic(x)) < 1e-10, count, " knots, close at ", close);
        }
    }
}
