// Theorems about B-splines and rational curves, on seeded random data, and the faults that such code is prone to.

#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "curves/methods/boehm.h"
#include "curves/methods/cox_de_boor.h"
#include "curves/methods/de_boor.h"
#include "curves/methods/spline_form.h"
#include "support/splines.h"

#include <numbers>
#include <numeric>

using namespace batten;
using namespace batten::test;

namespace {

/// Of any degree up to 7, open or closed, clamped or not, with uneven and multiple knots, and with weights or none.
BSpline randomSpline(Random& random) {
    const int degree = 1 + int(random.below(7));
    const bool closed = random.below(3) == 0, clamped = random.below(2) == 0;
    const std::size_t p = degree, count = (closed ? 3 : p + 1) + random.below(7);
    std::vector<double> values{random.between(-9, 3)};
    for (std::size_t i = 1, times = 1; i <= (closed ? count : count + p); ++i) {
        const bool outer = !closed && (i <= p || i > count),
                   beside = i == p + 1 || i == count || (closed && i == 1);
        const bool repeats = outer ? clamped : !beside && times < p && random.below(3) == 0;
        times = repeats ? times + 1 : 1;
        values.push_back(values.back() + (repeats ? 0 : random.between(0.1, 2)));
    }
    BSpline spline{KnotVector::ofFreeValues(values, degree, closed), random.walk(count, true).positions, {}};
    for (std::size_t i = 0, weighted = random.below(2); weighted == 1 && i < count; ++i)
        spline.weights.append(std::exp(random.between(-2, 2)));
    return spline;
}

template <class Check>
void forRandomSplines(Check check) {
    Random random(12);
    for (int round = 0; round < 60; ++round) {
        const BSpline spline = randomSpline(random);
        INFO("round ", round, ", degree ", spline.degree(), ", closed ", spline.knots.closed());
        check(spline, curveOf(spline), random);
    }
}

/// The recurrence as a textbook has it, for a t that is not the last.
double textbookBasis(const KnotVector& u, long i, int r, double t) {
    if (r == 0)
        return u[i] <= t && t < u[i + 1] ? 1 : 0;
    const auto term = [&](double top, double bottom, long j) {
        return bottom > 0 ? top / bottom * textbookBasis(u, j, r - 1, t) : 0;
    };
    return term(t - u[i], u[i + r] - u[i], i) + term(u[i + r + 1] - t, u[i + r + 1] - u[i + 1], i + 1);
}

double gapBetween(const Curve& a, const Curve& b) {
    double gap = 0;
    for (const double t : b.stations(3))
        gap = std::max(gap, norm(a.at(t) - b.at(t)));
    return gap;
}

std::string faultOfKnots(std::initializer_list<double> knots, bool closed = false) {
    return errorOf([&] { fitCurve(Random(1).walk(5), splineSettings(2, knots, closed)); });
}

} // namespace

TEST_CASE("the B-spline basis is a partition of unity, at the last knot too") {
    forRandomSplines([](const BSpline& spline, const Curve& curve, Random&) {
        for (const double t : curve.stations(2)) {
            const long k = spline.knots.spanAt(t);
            for (const std::vector<double>& values :
                 {splineBasis(spline.knots, k, t), rationalBasis(spline, k, t)}) {
                CHECK(std::abs(std::accumulate(values.begin(), values.end(), 0.0) - 1) < 1e-14);
                CHECK(*std::min_element(values.begin(), values.end()) >= 0);
            }
        }
    });
}

TEST_CASE("the pieces, de Boor's algorithm and the textbook's sum are one curve") {
    forRandomSplines([](const BSpline& spline, const Curve& curve, Random& random) {
        const double t = curve.timeAt(random.between(0, 1));
        glm::dvec4 sum(0);
        for (long i = 0; i < spline.knots.endIndex(); ++i)
            sum += textbookBasis(spline.knots, i, spline.degree(), t) * spline.control(i).weight *
                   glm::dvec4(spline.control(i).point, 1);
        CHECK(norm(curve.at(t) - Vec(sum) / sum.w) < 1e-13);
        const Tableau tableau = deBoor(spline.span(spline.knots.spanAt(t)), t);
        CHECK(norm(tableau.columns.back()[0] - curve.at(t)) < 1e-13);
        for (int column = 1; column <= tableau.depth(); ++column) {
            const int last = tableau.depth() - column;
            CHECK(norm(entryCurve(tableau, column, last).at(t) - tableau.columns[column][last]) < 1e-13);
        }
        if (curve.closed())
            CHECK(norm(curve.at(curve.start()) - curve.at(curve.end())) < 1e-13);
    });
}

TEST_CASE("a control point moves the curve over its support, and nowhere else") {
    forRandomSplines([](const BSpline& spline, const Curve& curve, Random& random) {
        const auto i = long(random.below(spline.points.size()));
        BSpline changed = spline;
        changed.points.set(i, spline.points[i] + Vec(0, 1, 0));
        const Curve moved = curveOf(changed);
        for (std::size_t piece = 0; piece < curve.pieceCount(); ++piece) {
            const long k = spline.knots.spanOf(piece);
            bool under = false;
            for (long j = k - spline.degree(); j <= k; ++j)
                under = under || spline.knots.pointAt(j) == std::size_t(i);
            const double t = blend(curve.piece(piece).t0, curve.piece(piece).t1, 0.4);
            const double rise = moved.at(t).y - curve.at(t).y;
            CHECK((under ? rise > 0 : std::abs(rise) < 1e-14));
            CHECK(std::abs(rise - shareOfPoint(spline, i, t)) < 1e-13);
        }
    });
}

TEST_CASE("insertion keeps the curve and its t: anywhere, at the ends, on a knot and just beside one") {
    forRandomSplines([](const BSpline& spline, const Curve& curve, Random& random) {
        const KnotVector& knots = spline.knots;
        const double join = curve.piece(curve.pieceCount() / 2).t0;
        for (const double t :
             {curve.timeAt(random.between(0, 1)), curve.start(), curve.end(), join, std::nextafter(join, infinity),
              std::nextafter(curve.end(), -infinity), join + 1e-11}) {
            const std::vector<double> list = knots.freeValues();
            const bool atEnd = !knots.closed() && (t == curve.start() || t == curve.end());
            const bool atSeam = knots.closed() && (t == curve.start() || t == curve.end());
            const long there =
                atSeam ? knots.multiplicityOf(knots.degree()) : std::count(list.begin(), list.end(), t);
            const long room = knots.degree() + (atEnd ? 1 : 0) - there;
            CHECK(mentions(errorOf([&] { withKnots(spline, std::vector(room + 1, t)); }), "times"));
            const BSpline more = withKnots(spline, std::vector(room, t));
            CHECK(more.points.size() == spline.points.size() + room);
            CHECK(std::pair(more.knots.start(), more.knots.end()) == std::pair(curve.start(), curve.end()));
            CHECK(gapBetween(curve, curveOf(more)) < 1e-12);
        }
        const BSpline twice = refined(refined(spline));
        CHECK(twice.knots.pieceCount() == 4 * curve.pieceCount());
        CHECK(gapBetween(curve, curveOf(twice)) < 1e-12);
        CHECK(mentions(errorOf([&] { withKnots(spline, {curve.end() + 1e-9}); }), "runs from"));
    });
}

TEST_CASE("rational curves commute with projective maps") {
    const glm::dmat4 map(2, 0.3, -1, 0.05, 0.5, -1, 0.2, 0.03, 0, 0.7, 3, -0.04, 5, -7, 1, 1);
    forRandomSplines([&](const BSpline& spline, const Curve& curve, Random&) {
        BSpline image{spline.knots, {}, {}};
        for (long i = 0; i < long(spline.points.size()); ++i) {
            const glm::dvec4 mapped = map * glm::dvec4(spline.control(i).point, 1);
            image.points.append(Vec(mapped) / mapped.w);
            image.weights.append(spline.control(i).weight * mapped.w);
        }
        const Curve seen = curveOf(image);
        for (const double t : curve.stations(2)) {
            const glm::dvec4 mapped = map * glm::dvec4(curve.at(t), 1);
            CHECK(norm(seen.at(t) - Vec(mapped) / mapped.w) < 1e-12);
        }
    });
}

TEST_CASE("a knot of multiplicity m leaves a join of order p - m") {
    forRandomSplines([](const BSpline& spline, const Curve& curve, Random&) {
        for (std::size_t i = 0; i < joinCount(curve) && spline.points.size() > std::size_t(spline.degree()); ++i)
            CHECK(joinAfter(curve, i).parametric ==
                  std::min(2, spline.degree() - spline.knots.multiplicityOf(spline.knots.spanOf(i) + 1)));
    });
}

TEST_CASE("each derivative of a rational piece is the slope of the one before") {
    forRandomSplines([](const BSpline&, const Curve& curve, Random&) {
        const Piece piece = curve.piece(0);
        const double t = blend(piece.t0, piece.t1, 0.37), h = 1e-6 * (piece.t1 - piece.t0);
        for (int order = 1; order <= 5; ++order) {
            const Vec slope = (piece.at(t + h, order - 1) - piece.at(t - h, order - 1)) / (2 * h);
            CHECK(norm(piece.at(t, order) - slope) < 1e-6 * (1 + norm(slope) + norm(piece.at(t, order - 1))));
        }
    });
}

TEST_CASE("the inflections of a rational curve are where its curvature changes sign") {
    Random random(4);
    for (int round = 0; round < 30; ++round) {
        PointSet points = random.walk(6);
        while (points.weights.size() < points.size())
            points.weights.append(std::exp(random.between(-2, 2)));
        const Fit fit = fitCurve(points, {"rational-bezier"});
        const Curve& curve = fit.curve;
        const auto turn = [&](double t) { return glm::cross(curve.at(t, 1), curve.at(t, 2)).z; };
        std::size_t changes = 0;
        for (int k = 0; k < 1000; ++k)
            changes += turn(k / 1000.0) * turn((k + 1) / 1000.0) < 0 ? 1 : 0;
        const std::vector<double> found = inflections(fit, {0, 1});
        CHECK(found.size() == changes);
        for (const double t : found)
            CHECK(turn(t - 1e-8) * turn(t + 1e-8) < 0);
    }
}

TEST_CASE("the worked examples of Piegl and Tiller, the circle and Chaikin") {
    const KnotVector knots({0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5}, 8, 2, false);
    CHECK(splineBasis(knots, knots.spanAt(2.5), 2.5) == std::vector{0.125, 0.75, 0.125});
    CHECK(knots.spanAt(5) == 7);
    CHECK(splineBasis(knots, 7, 5) == std::vector{0.0, 0.0, 1.0});

    const Curve quarter =
        fitCurve({.positions = {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, .weights = {1, 1, 2}}, {"rational-bezier"}).curve;
    CHECK((quarter.at(0, 1) == Vec(0, 2, 0) && quarter.at(0, 2) == Vec(-4, 0, 0)));
    CHECK(conicOf(quarter.piece(0)) == Conic::Circle);

    const Curve circle = Study(ninePointCircle()).fit()->curve;
    for (const double t : circle.stations(9))
        CHECK(std::abs(norm(circle.at(t)) - 1) < 4 * epsilon);
    CHECK(std::abs(ArcLength(circle).total() - 2 * std::numbers::pi) < 1e-12);
    for (std::size_t i = 0; i < 3; ++i)
        CHECK(std::pair(joinAfter(circle, i).parametric, joinAfter(circle, i).geometric) == std::pair(1, 2));

    const BSpline square{{KnotVector::Rule::Uniform, 4, 2, true}, {{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}}, {}};
    CHECK(refined(square).points.toVector() ==
          std::vector<Vec>{{1, 0, 0}, {3, 0, 0}, {4, 1, 0}, {4, 3, 0}, {3, 4, 0}, {1, 4, 0}, {0, 3, 0}, {0, 1, 0}});
}

TEST_CASE("knots may be negative, timestamps, or closer together than any tolerance") {
    const PointSet points = Random(2).walk(6);
    const auto curveOn = [&](double scale, double shift) {
        Settings settings{"b-spline"};
        NumberList knots;
        for (const double knot : {0, 0, 0, 0, 1, 3, 4, 4, 4, 4})
            knots.append(scale * knot + shift);
        settings.set(knotsSetting, knots);
        return fitCurve(points, settings).curve;
    };
    const Curve plain = curveOn(1, 0);
    for (const auto& [scale, shift] : {std::pair(1.0, -50.0), {1.0, 1.7e12}, {0x1p-70, 0.0}, {0x1p-45, 1.0}}) {
        const Curve curve = curveOn(scale, shift);
        REQUIRE(curve.pieceCount() == 3);
        CHECK(norm(curve.at(shift + scale * 2.25) - plain.at(2.25)) < 1e-14);
        CHECK(std::abs(ArcLength(curve).total() - ArcLength(plain).total()) < 1e-9);
        CHECK(joinAfter(curve, 1).parametric == 2);
    }
}

TEST_CASE("only the ratios of the weights matter") {
    const Scene circle = ninePointCircle();
    for (const double scale : {1e-290, 1e-30, 1e190}) {
        Scene scene = circle;
        PointSet& points = scene.active().points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            points.weights.set(i, scale * points.weights[i]);
            points.positions.set(i, 1e150 * points.positions[i]);
        }
        const Curve curve = Study(scene).fit()->curve;
        CHECK(std::abs(norm(curveOf(refined(*curve.spline())).at(1.3)) / 1e150 - 1) < 1e-15);
        CHECK(std::abs(ArcLength(curve).total() / 1e150 - 2 * std::numbers::pi) < 1e-12);
        CHECK(conicOf(curve.piece(0)) == Conic::Circle);
        CHECK(joinAfter(curve, 0).geometric == 2);
    }
}

TEST_CASE("a heavy weight spoils neither the length nor the joins") {
    for (const double weight : {1e-4, 1e4, 1e7}) {
        const PointSet points{.positions = {{0, 0, 0}, {2, 2, 0}, {4, 0, 0}}, .weights = {1, weight, 1}};
        const Fit fit = fitCurve(points, splineSettings(2, {0, 0, 0, 1, 1, 1}));
        const Curve& whole = fit.curve;
        // Halving the polygon again and again gives the length with no calculus.
        const std::function<double(std::vector<Weighted>)> lengthOf = [&](std::vector<Weighted> b) {
            const double chord = norm(b[2].point - b[0].point),
                         legs = norm(b[1].point - b[0].point) + norm(b[2].point - b[1].point);
            if (legs - chord < 1e-12)
                return (2 * chord + legs) / 3;
            const double first = lengthOf(splitOff(std::span(b), 0.5));
            return first + lengthOf(b);
        };
        CHECK(std::abs(ArcLength(whole).total() - lengthOf(whole.piece(0).weightedControls())) < 1e-8);
        CHECK(joinAfter(curveOf(withKnots(*whole.spline(), {0.3})), 0).geometric == 2);
        CHECK(inflections(fit, {0, 1}).empty());
    }
}

TEST_CASE("a quadratic's conic is named by its weights, and the rest of it lies on the same conic") {
    for (const auto& [weight, conic] : {std::pair(0.2, Conic::Ellipse),
                                        {std::sqrt(0.5), Conic::Circle},
                                        {1 - 1e-9, Conic::Ellipse},
                                        {1, Conic::Parabola},
                                        {3, Conic::Hyperbola}}) {
        const Curve arc = Curve::fromRational(
            0, 1, std::array<Weighted, 3>{{{{1, 0, 0}, 4}, {{1, 1, 0}, 2 * weight}, {{0, 1, 0}, 1}}});
        CHECK(conicOf(arc.piece(0)) == conic);
        const std::vector<Curve> rest = restOfConic(arc.piece(0));
        CHECK(rest.size() == (conic == Conic::Hyperbola ? 3 : 2));
        for (const Curve& part : rest) {
            // In barycentric coordinates the conic is τ₁² = 4 w² τ₀ τ₂, and the arc is where τ₁ > 0.
            const Vec at = part.at(0.6), tau(1 - at.y, at.x + at.y - 1, 1 - at.x);
            CHECK(tau.y * tau.y == doctest::Approx(4 * weight * weight * tau.x * tau.z).epsilon(1e-7));
            CHECK((tau.y < 0 || tau.x < 0));
        }
    }
    CHECK(conicOf(Curve::fromBezier(0, 1, std::array<Vec, 3>{{{0, 0, 0}, {1, 1, 0}, {3, 3, 0}}}).piece(0)) ==
          Conic::Line);
}

TEST_CASE("bad knots and weights are refused, with the cause") {
    CHECK(mentions(faultOfKnots({0, 1, 2}), "needs 8 knots, and there are 3"));
    CHECK(mentions(faultOfKnots({0, 0, 0, 2, 1, 3, 3, 3}), "knot 4 is 1, after 2"));
    CHECK(mentions(faultOfKnots({0, 1, 2, 2, 2, 2, 3, 4}), "empty"));
    CHECK(mentions(faultOfKnots({0, 0, 0, 0, 1, 2, 2, 2}), "0 comes 4 times"));
    CHECK(mentions(errorOf([] {
                       fitCurve(Random(1).walk(6), splineSettings(2, {0, 0, 0, 1, 1, 1, 2, 2, 2}));
                   }),
                   "1 comes 3 times inside"));
    CHECK(mentions(faultOfKnots({0, 0, 0, 1, 2, 3, 4, 5, 6, 7}, true), "knot 0 must be -2"));
    CHECK(faultOfKnots({-0.3, -0.1, 0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.7, 0.8}, true).empty());
    for (const char* method : {"nurbs", "rational-bezier", "outline"}) {
        PointSet points = Random(1).walk(4);
        for (const auto& [weight, cause] :
             {std::pair(0.0, "point 2 is 0"), {-1, "above 0"}, {1e40, "times another"}}) {
            points.weights = {1, 1, weight, 1};
            CHECK(mentions(errorOf([&] { fitCurve(points, {method}); }), cause));
            CHECK(errorOf([&] { fitCurve(points, {"b-spline"}); }).empty());
        }
    }
}

TEST_CASE("while there are too few points the degree is lower, and the fit says why") {
    const Fit three = fitCurve(Random(1).walk(3), {"b-spline"});
    CHECK(three.curve.highestDegree() == 2);
    CHECK(mentions(three.shortfall, "needs 4 points"));
    CHECK(mentions(fitCurve(Random(1).walk(2), {.method = "nurbs", .closed = true}).shortfall, "needs 3 points"));
    CHECK(fitCurve(Random(1).walk(3), with({.method = "b-spline", .closed = true}, {{"degree", 25}}))
              .shortfall.empty());
    CHECK(mentions(fitCurve(Random(1).walk(40), with({"b-spline"}, {{"degree", 26}})).shortfall, "1 to 25"));
}

TEST_CASE("an edit to a point, a weight or a knot remakes only the blocks that it reaches") {
    for (const bool closed : {false, true}) {
        BSpline spline{
            {KnotVector::Rule::Clamped, 4100, 5, closed}, Random(5).walk(4100).positions, NumberList(4100, 2.0)};
        Curve curve = curveOf(spline);
        for (const std::size_t row : {0, 4, 1020, 1023, 1024, 1028, 1029, 4099}) {
            for (const int part : {0, 1, 2}) {
                std::vector<double> knots = spline.knots.freeValues();
                if (part == 0)
                    spline.points.set(row, spline.points[row] + Vec(0, 1, 0));
                else if (part == 1)
                    spline.weights.set(row, 3);
                knots[std::clamp<std::size_t>(row, 7, 4090)] += part == 2 ? 0.125 : 0;
                spline.knots = KnotVector::ofFreeValues(knots, 5, closed);
                const Curve next = curveOf(spline, &curve), fresh = curveOf(spline);
                std::size_t remade = 0, different = 0;
                for (std::size_t b = 0; b < next.blocks().size(); ++b)
                    remade += next.blocks()[b] != curve.blocks()[b] ? 1 : 0;
                for (const std::size_t edge : {0, 1010, 4080})
                    for (std::size_t i = edge; i < std::min(edge + 30, fresh.pieceCount()); ++i)
                        different += fresh.piece(i).weightedControls() != next.piece(i).weightedControls() ? 1 : 0;
                CHECK((remade >= 1 && remade <= 3 && different == 0));
                curve = next;
            }
        }
    }
}

TEST_CASE("a spline fit's residual is orthogonal to every basis function") {
    const PointSet points = Random(4).walk(2500, true);
    for (const auto& [degree, controls] : {std::pair(1, 2), {3, 14}, {5, 300}, {25, 40}}) {
        const Fit fit =
            fitCurve(points, with({"spline-fit", Spacing::Chord}, {{"degree", degree}, {"controls", controls}}));
        const KnotVector& knots = fit.curve.spline()->knots;
        std::vector<Vec> sums(controls, Vec(0));
        std::vector<double> sizes(controls);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double t = fit.nodes.t[i];
            const Vec residual = points.positions[i] - fit.curve.at(t);
            for (long j = knots.spanAt(t) - degree; const double value : splineBasis(knots, knots.spanAt(t), t)) {
                sums[j] += value * residual;
                sizes[j++] += value * norm(points.positions[i]);
            }
        }
        for (int j = 0; j < controls; ++j)
            CHECK(norm(sums[j]) < 1e-12 * sizes[j]);
    }
}

TEST_CASE("a fit with no data under a basis function says where, and by default takes what the data allows") {
    PointSet points = Random(1).walk(12);
    points.times = {0, 1, 2, 3, 4, 5, 95, 96, 97, 98, 99, 100};
    const auto fitWith = [&](int controls) {
        return fitCurve(points, with({"spline-fit", Spacing::Given}, {{"controls", controls}}));
    };
    CHECK(mentions(errorOf([&] { fitWith(11); }), "between t = 12.5 and 62.5"));
    CHECK(mentions(errorOf([&] { fitWith(13); }), "only 12"));
    CHECK(fitWith(0).curve.spline()->points.size() == 8);
    points.times = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 100};
    CHECK(fitWith(0).curve.spline()->points.size() == 5);
    CHECK(*rootMeanSquare(fitCurve(Random(1).walk(6), {"spline-fit"})) < 1e-14);
}

TEST_CASE("every curve of pieces has a B-spline form, with no more knots than its joins need") {
    PointSet points = Random(7).walk(10, true);
    points.weights = {1, 2, 0.5, 1, 3, 1, 1, 0.3, 1, 2};
    for (const std::string& method : curveMethods()) {
        for (const bool closed : {false, true}) {
            INFO(method, ", closed ", closed);
            const Curve curve =
                fitCurve(points, {.method = method, .spacing = Spacing::Chord, .closed = closed}).curve;
            CHECK(gapBetween(curve, curveOf(splineFormOf(curve))) < 1e-10);
        }
    }
    for (const auto& [method, count] : {std::pair("cubic-spline", 12), {"catmull-rom", 20}, {"one-sided", 28}})
        CHECK(splineFormOf(fitCurve(points, {method, Spacing::Chord}).curve).points.size() == count);
}
