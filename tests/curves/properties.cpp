// Theorems, on seeded random data, for every method that promises them.

#include "curves/analysis/shape.h"
#include "curves/fitting/tableau.h"
#include "curves/methods/newton.h"
#include "support/data.h"

#include <numeric>

using namespace batten;
using namespace batten::test;

namespace {

/// Under four parameter rules, every choice and switch in a method's row, with its own numbers drawn at random.
std::vector<Settings> variantsOf(const std::string& name, Random& random) {
    std::vector<Settings> variants;
    for (const Spacing spacing : {Spacing::Uniform, Spacing::Centripetal, Spacing::Chebyshev, Spacing::X}) {
        Settings settings{.method = name, .spacing = spacing};
        for (const Setting& setting : methodNamed(name).settings) {
            const auto* number = std::get_if<NumberRange>(&setting.range);
            // Continuity kinks the curve, and has tests of its own.
            if (number && !number->whole && setting.name != "continuity")
                settings.set(setting, blend(number->slide.low, number->slide.high, random.between(0.1, 0.9)));
        }
        for (const Settings& variant : choicesOf(settings))
            variants.push_back(variant);
    }
    return variants;
}

template <class Check>
void forEachFit(const std::vector<std::string>& names, Check check) {
    Random random(11);
    for (const std::string& name : names) {
        for (const Settings& settings : variantsOf(name, random)) {
            PointSet points = random.walk(countFor(name, 8 + random.below(4)), true);
            while (points.tangents.size() < points.size()) {
                points.tangents.append(random.vector(true));
                points.accelerations.append(random.vector(true));
                points.weights.append(1 + 0.8 * std::sin(double(points.weights.size())));
            }
            INFO(name, ", spacing ", int(settings.spacing), ", ends ", settings.ends ? int(*settings.ends) : -1,
                 ", closed ", settings.closed);
            check(fitCurve(points, settings));
        }
    }
}

double largestGap(const Curve& curve, const std::function<Vec(double)>& other) {
    double gap = 0;
    for (const double t : curve.stations(5))
        gap = std::max(gap, norm(curve.at(t) - other(t)));
    return gap;
}

std::pair<int, int> roughestJoin(const Curve& curve) {
    std::pair orders(2, 2);
    for (std::size_t i = 0; i < joinCount(curve); ++i)
        orders = {std::min(orders.first, joinAfter(curve, i).parametric),
                  std::min(orders.second, joinAfter(curve, i).geometric)};
    return orders;
}

} // namespace

TEST_CASE("an interpolant passes through its points") {
    forEachFit(curveMethods(Interpolates), [](const Fit& fit) {
        for (std::size_t i = 0; i < fit.nodes.size(); ++i)
            if (fit.nodes.t[i] >= fit.curve.start() && fit.nodes.t[i] <= fit.curve.end())
                CHECK(norm(fit.curve.at(fit.nodes.t[i]) - fit.nodes.point(i)) < 1e-13);
    });
}

TEST_CASE("a linear method commutes with affine maps") {
    const glm::dmat3 map(2, 0.3, -1, 0.5, -1, 0.2, 0, 0.7, 3);
    const Vec shift(5, -7, 1);
    forEachFit(curveMethods(Linear), [&](const Fit& fit) {
        Nodes nodes = fit.nodes;
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            nodes.points.positions.set(i, map * nodes.point(i) + shift);
            nodes.points.tangents.set(i, map * nodes.points.tangents[i]);
            nodes.points.accelerations.set(i, map * nodes.points.accelerations[i]);
        }
        CHECK(largestGap(fit.rule().fit({nodes, fit.settings}),
                         [&](double t) { return map * fit.curve.at(t) + shift; }) < 1e-10);
    });
}

TEST_CASE("the weights of the points sum to 1, and give the movement under a nudge") {
    forEachFit(curveMethods(Linear), [](const Fit& fit) {
        const CardinalBasis basis(fit);
        const Curve moved = perturbed(fit, {3, {0, 1, 0}}).curve;
        CHECK(largestGap(moved, [&](double t) { return fit.curve.at(t) + Vec(0, basis.at(t)[3], 0); }) < 1e-10);
        const std::vector<double> weights = basis.at(fit.curve.timeAt(0.37));
        if (!fit.method->has(FromAccelerations))
            CHECK(std::accumulate(weights.begin(), weights.end(), 0.0) == doctest::Approx(1).epsilon(1e-11));
    });
}

TEST_CASE("the last entry of every tableau is the point on the curve") {
    forEachFit(curveMethods(), [](const Fit& fit) {
        if (tableauAt(fit, 0).holdsDifferences()) { // whose point is the sum of its terms
            CHECK(largestGap(fit.curve, [&](double t) { return newtonSums(tableauAt(fit, t), t).back(); }) < 1e-9);
            return;
        }
        CHECK(largestGap(fit.curve, [&](double t) { return tableauAt(fit, t).columns.back()[0]; }) < 1e-9);
        const double t = fit.curve.timeAt(0.41);
        const Tableau tableau = tableauAt(fit, t);
        CHECK(norm(entryCurve(tableau, 2, 0).at(t) - tableau.columns[2][0]) < 1e-9);
    });
}

TEST_CASE("joins are as smooth as each method promises, and no smoother") {
    forEachFit(curveMethods(), [](const Fit& fit) {
        const int order = fit.method->has(JoinsC2) ? 2 : fit.method->has(JoinsC1) ? 1 : 0;
        if (fit.method->has(OnePolynomial))
            CHECK(joinCount(fit.curve) == 0);
        else
            CHECK(roughestJoin(fit.curve) == std::pair(order, order));
    });
}

TEST_CASE("geometric continuity is told from parametric, at any scale and place") {
    for (const auto& [scale, shift] : {std::pair(1.0, 0.0), {1e-150, 0.0}, {1e150, 0.0}, {0.1, 5.4e6}}) {
        const auto joinOf = [scale = scale, shift = shift](const Vec& b4, const Vec& b5) {
            PointSet points;
            for (const Vec& point : {Vec(0, 0, 0), Vec(0, 1, 0), Vec(1, 2, 0), Vec(2, 2, 0), b4, b5, Vec(6, 0, 0)})
                points.positions.append(scale * point + Vec(shift, shift, 0));
            return roughestJoin(fitCurve(points, {"bezier-spline"}).curve);
        };
        CHECK(joinOf({3, 2.001, 0}, {5, 3, 0}) == std::pair(0, 0));
        CHECK(joinOf({4, 2, 0}, {5, 3, 0}) == std::pair(0, 1));
        CHECK(joinOf({4, 2, 0}, {5, -2, 0}) == std::pair(0, 2));
        CHECK(joinOf({3, 2, 0}, {5, 3, 0}) == std::pair(1, 1));
        CHECK(joinOf({3, 2, 0}, {4, 1, 0}) == std::pair(2, 2));
    }
}

TEST_CASE("a local method moves only the four pieces round a point") {
    forEachFit(curveMethods(Local), [](const Fit& fit) {
        const Curve moved = perturbed(fit, {4, {0, 1, 1}}).curve;
        for (const double t : fit.curve.stations(3))
            if (t <= fit.nodes.t[2] || t >= fit.nodes.t[6])
                CHECK(moved.at(t) == fit.curve.at(t));
        CHECK(moved.at(fit.nodes.t[4]) != fit.curve.at(fit.nodes.t[4]));
    });
}

TEST_CASE("refitting only what an edit reached gives what a fresh fit gives") {
    for (const Settings& settings :
         {Settings{.closed = true}, Settings{.ends = Ends::Phantom}, Settings{"monotone"}}) {
        PointSet points = Random(5).walk(2100);
        Fit fit = fitCurve(points, settings);
        for (const std::size_t row : {0, 1, 1022, 1023, 1024, 1025, 1026, 1027, 2099}) {
            points.positions.set(row, points.positions[row] + Vec(0, 1, 0));
            fit = fitCurve(points, settings, &fit);
            const Curve fresh = fitCurve(points, settings).curve;
            std::size_t different = 0;
            for (std::size_t i = 0; i < fresh.pieceCount(); ++i)
                different += fresh.piece(i).controls() != fit.curve.piece(i).controls() ? 1 : 0;
            CHECK(different == 0);
        }
    }
}

TEST_CASE("end conditions hold") {
    std::vector<std::string> withEnds = curveMethods();
    std::erase_if(withEnds, [](const std::string& name) { return !methodNamed(name).setting("ends"); });
    REQUIRE_FALSE(withEnds.empty());
    forEachFit(withEnds, [](const Fit& fit) {
        const Curve& curve = fit.curve;
        const std::size_t last = curve.pieceCount() - 1;
        if (fit.settings.ends == Ends::Natural)
            CHECK(norm(curve.at(curve.start(), 2)) + norm(curve.at(curve.end(), 2)) < 1e-10);
        if (fit.settings.ends == Ends::Clamped)
            CHECK(norm(curve.at(curve.end(), 1) - fit.nodes.points.tangents.back()) < 1e-12);
        if (fit.settings.ends == Ends::NotAKnot)
            CHECK(norm(curve.piece(last).at(0, 3) - curve.piece(last - 1).at(0, 3)) < 1e-9);
        if (fit.settings.ends == Ends::Phantom)
            CHECK(curve.start() == fit.nodes.t[1]);
        if (curve.closed())
            CHECK(norm(curve.at(curve.end() + 0.25) - curve.at(0.25)) < 1e-12);
    });
}

TEST_CASE("the monotone spline never leaves the box of a piece's ends") {
    forEachFit({"monotone"}, [](const Fit& fit) {
        for (const double t : fit.curve.stations(16)) {
            const Piece piece = fit.curve.piece(fit.curve.pieceIndexAt(t));
            CHECK(norm(glm::clamp(piece.at(t), glm::min(piece.start(), piece.end()),
                                  glm::max(piece.start(), piece.end())) -
                       piece.at(t)) < 1e-14);
        }
    });
}

TEST_CASE("a cubic graph has its one inflection, and a line has none") {
    const Fit cubic = fitCurve({{{-1, -1, 0}, {0, 0, 0}, {1, 1, 0}, {2, 8, 0}}}, {"aitken", Spacing::X});
    REQUIRE(inflections(cubic, {0, 1}).size() == 1);
    CHECK(std::abs(inflections(cubic, {0, 1})[0]) < 1e-9);
    CHECK(inflections(fitCurve({{{0, 0, 0}, {0.1, 0.3, 0}, {0.7, 2.1, 0}, {0.9, 2.7, 0}}}, {"aitken"}), {0, 1})
              .empty());
}
