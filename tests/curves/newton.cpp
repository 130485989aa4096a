#include "curves/methods/newton.h"
#include "curves/analysis/approximation.h"
#include "curves/analysis/extremes.h"
#include "support/data.h"

#include <doctest/doctest.h>

using namespace batten;
using namespace batten::test;

TEST_CASE("the divided differences of the textbook's four points") {
    const Fit fit = fitCurve({{{0, 1, 0}, {1, 3, 0}, {2, 2, 0}, {4, 5, 0}}}, {"newton", Spacing::X});
    std::vector<double> entries;
    for (const std::vector<Vec>& column : tableauAt(fit, 3).columns)
        for (const Vec& entry : column)
            entries.push_back(entry.y);
    CHECK(entries == std::vector<double>{1, 3, 2, 5, 2, -1, 1.5, -1.5, 5.0 / 6, 7.0 / 12});
}

TEST_CASE("a divided difference is the leading coefficient of its polynomial, in any order of the nodes") {
    Random random(2);
    std::vector<Vec> points = random.walk(7, true).positions.toVector();
    std::vector<double> nodes{0, 0.4, 1.5, 2, 3.1, 3.3, 5};
    const Vec leading = Polynomial::through(nodes, points).monomial().back();
    for (int round = 0; round < 10; ++round) {
        CHECK(norm(dividedDifferences(points, nodes).columns.back()[0] - leading) < 1e-14);
        const std::size_t k = random.below(7);
        std::swap(points[0], points[k]);
        std::swap(nodes[0], nodes[k]);
    }
}

TEST_CASE("doubled nodes meet every tangent: the data's, or else those that Hermite's spline would take") {
    Random random(5);
    for (const std::size_t count : {2, 3, 9, 30}) {
        PointSet points = random.walk(count, true);
        for (const bool given : {false, true}) {
            while (given && points.tangents.size() < count)
                points.tangents.append(random.vector(true));
            const Fit fit = fitCurve(points, {"hermite-polynomial", Spacing::Chebyshev}),
                      spline = fitCurve(points, {"hermite", Spacing::Chebyshev});
            CHECK(fit.curve.highestDegree() == 2 * int(count) - 1);
            for (const double t : fit.nodes.t.toVector())
                for (const int order : {0, 1})
                    CHECK(norm(fit.curve.at(t, order) - spline.curve.at(t, order)) < 1e-10);
        }
    }
    CHECK(mentions(errorOf([&] { fitCurve(random.walk(129), {"hermite-polynomial"}); }), "at most 128"));
}

TEST_CASE("the node polynomial counts a doubled node twice") {
    const PointSet points{{{-1, 0, 0}, {0, 1, 0}, {1, 0, 0}}};
    CHECK(nodePolynomialPeak(fitCurve(points, {"newton", Spacing::X})).value == doctest::Approx(2 / std::sqrt(27)));
    CHECK(nodePolynomialPeak(fitCurve(points, {"hermite-polynomial", Spacing::X})).value ==
          doctest::Approx(4.0 / 27));
}

TEST_CASE("for every method, the powers and the hodograph give each piece, and the box is tight") {
    Random random(8);
    for (const std::string& name : curveMethods()) {
        INFO(name);
        PointSet points = random.walk(7, true);
        while (points.weights.size() < points.size())
            points.weights.append(random.between(0.3, 3));
        const Curve curve = fitCurve(points, {name, Spacing::Chord}).curve;
        for (std::size_t i = 0; i < curve.pieceCount() && !curve.isRational(); ++i) {
            const Piece piece = curve.piece(i);
            const double t = blend(piece.t0, piece.t1, 0.37);
            Vec sum(0);
            for (double power = 1; const Vec& coefficient : powersOf(piece))
                sum += std::exchange(power, power * (t - piece.t0)) * coefficient;
            CHECK(norm(sum - piece.at(t)) < 1e-8);
            CHECK(norm(bezierAt(hodographOf(piece), 0.37) - piece.at(t, 1)) < 1e-8);
        }
        Box sampled;
        for (const double t : curve.stations(2000, 20'000))
            sampled.add(curve.at(t));
        const Box box = Extremes(curve).box;
        for (const Vec& beyond : {sampled.low - box.low, box.high - sampled.high})
            for (int axis = 0; axis < 3; ++axis)
                CHECK((beyond[axis] > -1e-12 && beyond[axis] < 1e-5 * norm(box.size())));
    }
}
