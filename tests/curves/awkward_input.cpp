#include "curves/methods/least_squares.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("no points, one point and two points, in every method") {
    for (const std::string& method : curveMethods()) {
        INFO(method);
        const bool fits = methodNamed(method).has(Approximates);
        CHECK(mentions(errorOf([&] { fitCurve({}, {method}); }), "no points"));
        CHECK(fitCurve({{{3, 4, 0}}}, with({.method = method}, {{"degree", fits ? 0 : 3}})).curve.at(0.5) ==
              Vec(3, 4, 0));
        CHECK(norm(fitCurve({{{1, 2, 0}, {7, 5, 0}}}, with({.method = method}, {{"degree", fits ? 1 : 3}}))
                       .curve.at(0.25) -
                   Vec(2.5, 2.75, 0)) < 1e-14);
    }
    CHECK(mentions(errorOf([] { fitCurve(Random(1).walk(3), {.ends = Ends::Phantom}); }), "four points"));
}

TEST_CASE("interpolation passes over a repeated point, and refuses two points at one t") {
    const PointSet points = Random(2).walk(6);
    PointSet repeated = points, clashing = points;
    repeated.positions.insert(2, points.positions[2]);
    clashing.times = {0, 1, 27.5, 27.5, 30, 31};
    for (const std::string& method : curveMethods(Interpolates)) {
        INFO(method);
        const Fit fit = fitCurve(repeated, {method, Spacing::Chord});
        CHECK(fit.curve.at(1.3) == fitCurve(points, {method, Spacing::Chord}).curve.at(1.3));
        CHECK(fit.warnings.size() == 1);
        CHECK(mentions(errorOf([&] { fitCurve(clashing, {method, Spacing::Given}); }), "27.5"));
    }
    CHECK(fitCurve(clashing, {"least-squares", Spacing::Given}).nodes.size() == 6);
    CHECK(mentions(
        errorOf([&] {
            fitCurve(clashing, with({.method = "least-squares", .spacing = Spacing::Given}, {{"degree", 5}}));
        }),
        "possible here is 4"));
}

TEST_CASE("timestamps, map coordinates and extreme scales are as accurate as data near the origin") {
    // Eighths, so that shifting the data does not itself round it.
    PointSet near;
    for (const Vec& point : Random(3).walk(9).positions.toVector()) {
        near.positions.append(glm::round(8.0 * point) / 8.0);
        near.times.append(near.positions.back().x);
    }
    for (const std::string& method : curveMethods()) {
        // Where the pieces meet at computed points, those are rounded at the size of the coordinates.
        const bool computesJoints = methodNamed(method).has(FromAccelerations | OnKnots);
        // A fit with five control points has its one inner knot in the middle, which a timestamp holds exactly too.
        const Settings settings = with({method, Spacing::Given}, {{"controls", 5}});
        const Curve reference = fitCurve(near, settings).curve;
        for (const auto& [scale, shift] : {std::pair(1.0, 5.4e6), {0x1p-500, 0.0}, {0x1p500, 0.0}}) {
            PointSet far;
            for (std::size_t i = 0; i < near.size(); ++i) {
                far.positions.append(scale * near.positions[i] + Vec(shift, shift, 0));
                far.times.append(near.times[i] + 1.7e12);
            }
            const std::string context = fmt::format("{} at scale {}", method, scale);
            INFO(context);
            const Curve curve = fitCurve(far, settings).curve;
            const double t = curve.start() + 0.875, same = reference.start() + 0.875;
            CHECK(norm((curve.at(t) - Vec(shift, shift, 0)) / scale - reference.at(same)) <
                  1e-13 + 2 * epsilon * shift);
            CHECK(norm(curve.at(t, 1) / scale - reference.at(same, 1)) <
                  1e-11 + (computesJoints ? 8 * epsilon * shift : 0));
        }
    }
}

TEST_CASE("a fit recovers Wampler's quintic to the last digit") {
    PointSet points;
    for (int x = 0; x <= 20; ++x)
        points.positions.append({x, 1 + x * (1 + x * (1 + x * (1 + x * (1 + x)))), 0});
    for (const Vec& coefficient :
         monomialOf(fitCurve(points, with({.method = "least-squares", .spacing = Spacing::X}, {{"degree", 5}}))
                        .curve.piece(0)))
        CHECK(std::abs(coefficient.y - 1) < 1e-15);
}

// NIST's Filip problem fits degree 10 to 82 points with x from −8.8 to −3.1, where the powers of x are so alike
// that the normal equations keep no digit. This one has that size and range, and an answer that is known exactly.
TEST_CASE("a fit as ill-conditioned as Filip keeps 14 digits in every coefficient") {
    // Its polynomial is 1 + Π (x − r), with whole roots r. Each x is a multiple of 1/16 and each residual of 2⁻²⁰,
    // which leaves every y exact in a double.
    std::vector<double> exact{1};
    for (const double root : {-3, -4, -4, -5, -6, -6, -7, -8, -8, -9}) {
        exact.insert(exact.begin(), 0);
        for (std::size_t j = 0; j + 1 < exact.size(); ++j)
            exact[j] -= root * exact[j + 1];
    }
    exact[0] += 1;
    Random random(1);
    for (int round = 0; round < 10; ++round) {
        // An eleventh difference of a polynomial of degree 10 is zero. So residuals that are sums of the weights of
        // such differences are orthogonal to every power, and leave the best fit as it is.
        std::array<double, 82> residuals{};
        for (std::size_t first = 0; first + 11 < residuals.size(); ++first) {
            double weight = std::ldexp(double(random.below(201)) - 100, -20);
            for (std::size_t k = 0; k <= 11; ++k) {
                residuals[first + k] += weight;
                weight = -weight * double(11 - k) / double(k + 1);
            }
        }
        PointSet points;
        for (std::size_t i = 0; i < residuals.size(); ++i) {
            const double x = double(int(i) - 140 + round) / 16;
            DoubleDouble y = residuals[i], power = 1;
            for (const double coefficient : exact)
                y = y + std::exchange(power, power * x) * coefficient;
            REQUIRE(y.low == 0);
            points.positions.append({x, y.high, 0});
        }
        const Fit fit =
            fitCurve(points, with({.method = "least-squares", .spacing = Spacing::X}, {{"degree", 10}}));
        REQUIRE(conditionNumber(triangularFactor(82, 11, [&](std::size_t i, std::span<double> row) {
                    for (std::size_t j = 0; j < row.size(); ++j)
                        row[j] = std::pow(points.positions[i].x, double(j));
                })) > 1e15);
        const std::vector<Vec> found = monomialOf(fit.curve.piece(0));
        REQUIRE(found.size() == exact.size());
        for (std::size_t j = 0; j < exact.size(); ++j)
            CHECK_MESSAGE(std::abs(found[j].y / exact[j] - 1) < 1e-14, "round ", round, ", power ", j);
    }
}

TEST_CASE("a fit's residual is orthogonal to every power, and its error falls with the degree") {
    const PointSet points = Random(4).walk(40, true);
    const Fit fit = fitCurve(points, with({.method = "least-squares", .normalize = true}, {{"degree", 9}}));
    for (int power = 0; power <= 9; ++power) {
        Vec sum(0);
        for (std::size_t i = 0; i < points.size(); ++i)
            sum += std::pow(fit.nodes.t[i], power) * (points.positions[i] - fit.curve.at(fit.nodes.t[i]));
        CHECK(norm(sum) < 1e-13);
    }
    const std::vector<double> errors = LeastSquares(fit.nodes, 12).errorByDegree(points.positions);
    CHECK(std::is_sorted(errors.rbegin(), errors.rend()));
    CHECK(errors[9] == doctest::Approx(*rootMeanSquare(fit)).epsilon(1e-10));
}

TEST_CASE("limits are stated") {
    CHECK(mentions(errorOf([] { fitCurve(Random(5).walk(257), {"bezier"}); }), "256"));
    CHECK(mentions(errorOf([] {
                       fitCurve(Random(5).walk(99), with({.method = "least-squares"}, {{"degree", 65}}));
                   }),
                   "64"));
}

TEST_CASE("a Lebesgue constant too large for a double is infinite, never NaN") {
    PointSet points{SharedArray<Vec>(9, Vec(0))};
    for (int i = 0; i < 9; ++i)
        points.times.append(i < 8 ? i * 1e-60 : 1);
    CHECK(CardinalBasis(fitCurve(points, {"lagrange", Spacing::Given})).lebesgueConstant().value == infinity);
}
