// Roots, extrema, integrals, nearest points and crossings, against other methods and on degenerate input.

#include "curves/analysis/answers/frenet.h"
#include "curves/geometry/bezier.h"
#include "support/data.h"

#include <numbers>

using namespace batten;
using namespace batten::test;

namespace {

Fit bezierFit(const std::vector<Vec2>& points, const Vec2& origin = Vec2(0), const Vec2& scale = Vec2(1)) {
    PointSet data;
    for (const Vec2& point : points)
        data.positions.append(Vec(origin + scale * point, 0));
    return fitCurve(data, {"bezier"});
}

Fit fitThrough(const std::vector<Vec2>& points, Settings settings, bool closed = false) {
    PointSet data;
    for (const Vec2& point : points)
        data.positions.append(Vec(point, 0));
    settings.closed = closed;
    if (settings.method == "piecewise")
        settings = with(settings, {{"degree", 1}});
    return fitCurve(data, settings);
}

Fit graphThrough(const std::function<double(double)>& f, double from, double to, std::size_t count,
                 const std::string& method) {
    std::vector<Vec2> points;
    points.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
        points.emplace_back(evenlySpaced(from, to, i, count), f(evenlySpaced(from, to, i, count)));
    Settings settings{method};
    settings.spacing = Spacing::X;
    return fitThrough(points, settings);
}

/// The Bézier points of the graph of (x − a)ⁿ on [0, 1].
std::vector<Vec2> powerAbout(double a, int n) {
    std::vector<Vec2> points;
    for (int j = 0; j <= n; ++j)
        points.emplace_back(double(j) / n, std::pow(-a, n - j) * std::pow(1 - a, j));
    return points;
}

/// Three rational arcs, which make a circle that starts at this angle.
Fit circleFit(const Vec2& centre, double radius, double angle) {
    PointSet data;
    for (int k = 0; k <= 6; ++k) {
        const double turn = angle + (k % 6) * std::numbers::pi / 3;
        data.positions.append(Vec(centre + (k % 2 + 1) * radius * Vec2(std::cos(turn), std::sin(turn)), 0));
        data.weights.append(k % 2 == 0 ? 1 : 0.5);
    }
    Settings settings = with({"nurbs"}, {{"degree", 2}});
    settings.set(*entryNamed(allSettings(), "knots"), NumberList{0, 0, 0, 1, 1, 2, 2, 3, 3, 3});
    return fitCurve(data, settings);
}

std::vector<Crossing> crossingsBetween(const Fit& a, const Fit& b) {
    const Arcs first(a), second(b);
    Effort effort{1e6};
    std::vector<Crossing> found = crossingsOf(first, &a == &b ? first : second, effort);
    CHECK_FALSE(effort.isSpent());
    return found;
}

std::vector<Vec> polylineOf(const Curve& curve, std::size_t steps) {
    std::vector<Vec> points;
    for (std::size_t k = 0; k <= steps; ++k)
        points.push_back(curve.at(evenlySpaced(curve.start(), curve.end(), k, steps + 1)));
    return points;
}

/// The fractions of the first polyline at which it crosses the second, or a later part of itself.
std::vector<double> polylineCrossings(const std::vector<Vec>& p, const std::vector<Vec>& q) {
    std::vector<double> found;
    const auto side = [](const Vec& a, const Vec& b, const Vec& c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    };
    for (std::size_t i = 0; i + 1 < p.size(); ++i)
        for (std::size_t j = &p == &q ? i + 2 : 0; j + 1 < q.size(); ++j)
            if (side(p[i], p[i + 1], q[j]) * side(p[i], p[i + 1], q[j + 1]) < 0 &&
                side(q[j], q[j + 1], p[i]) * side(q[j], q[j + 1], p[i + 1]) < 0)
                found.push_back((double(i) + 0.5) / double(p.size() - 1));
    return found;
}

Fit scribble(Random& random, const std::string& method, bool spatial = false) {
    PointSet data{.spatial = spatial};
    while (data.size() < countFor(method, 7)) {
        data.positions.append(random.vector(spatial));
        data.weights.append(random.between(0.3, 3));
    }
    return fitCurve(data, {method});
}

/// Plain coordinates; a map's; timestamps against small readings; tiny and huge numbers.
constexpr std::array<std::array<Vec2, 2>, 5> placements{{{{{0, 0}, {1, 1}}},
                                                         {{{512345.678, 5412345.678}, {70, 70}}},
                                                         {{{1.7e9, 0}, {86400, 1e-3}}},
                                                         {{{0, 0}, {1e-150, 1e-150}}},
                                                         {{{0, 0}, {1e150, 1e150}}}}};

} // namespace

TEST_CASE("every method's roots, extrema, integral and nearest point agree with a fine polyline") {
    Random random(3);
    for (const std::string& method : curveMethods()) {
        INFO(method);
        const Fit fit = scribble(random, method);
        const Curve& curve = fit.curve;
        const std::vector<Vec> line = polylineOf(curve, 3000);
        const Vec target = random.vector();
        std::size_t roots = 0, turns = 0;
        double area = 0, least = norm(line[0] - target);
        for (std::size_t k = 1; k < line.size(); ++k) {
            roots += line[k - 1].y * line[k].y < 0 ? 1 : 0;
            turns += k > 1 && (line[k].y - line[k - 1].y) * (line[k - 1].y - line[k - 2].y) < 0 ? 1 : 0;
            area += (line[k].x - line[k - 1].x) * (line[k].y + line[k - 1].y) / 2;
            least = std::min(least, norm(line[k] - target));
        }
        const Arcs arcs(fit);
        CHECK(rootsOf(arcs).size() == roots);
        for (const Root& root : rootsOf(arcs))
            CHECK(std::abs(curve.at(root.t).y) < 1e-12);
        CHECK(extremaOf(arcs).size() == turns);
        for (const auto& [t, isMaximum] : extremaOf(arcs))
            CHECK(((curve.at(t - 1e-7, 1).y > 0) == isMaximum && (curve.at(t + 1e-7, 1).y < 0) == isMaximum));
        const Integral whole = integralOf(curve, curve.start(), curve.end());
        CHECK(std::abs(whole.value - area) < 1e-4 * whole.size);
        CHECK(std::abs(integralOf(curve, curve.start(), curve.timeAt(0.37)).value -
                       integralOf(curve, curve.end(), curve.timeAt(0.37)).value - whole.value) <
              1e-13 * whole.size);
        const Nearest nearest = nearestOn(curve, target);
        CHECK((nearest.distance <= least + 1e-14 &&
               std::abs(norm(curve.at(nearest.t) - target) - nearest.distance) < 1e-13));
    }
}

TEST_CASE("every method's crossings agree with those of fine polylines") {
    Random random(5);
    const std::vector<std::string> all = curveMethods();
    for (const std::string& method : all) {
        const std::string& second = all[random.below(all.size())];
        INFO(method, " and ", second);
        const Fit a = scribble(random, method), b = scribble(random, second);
        const std::vector<Vec> p = polylineOf(a.curve, 601), q = polylineOf(b.curve, 601);
        for (const bool own : {false, true}) {
            const std::vector<Crossing> found = crossingsBetween(a, own ? a : b);
            const std::vector<double> wanted = polylineCrossings(p, own ? p : q);
            REQUIRE(found.size() == wanted.size());
            for (std::size_t k = 0; k < found.size(); ++k) {
                CHECK(std::abs(a.curve.fractionAt(found[k].t) - wanted[k]) < 0.004);
                CHECK(norm(a.curve.at(found[k].t) - (own ? a : b).curve.at(found[k].s)) < 1e-11);
            }
        }
    }
}

TEST_CASE("a root or a touch of any order counts once, and is found sharply") {
    for (int order = 1; order <= 10; ++order)
        for (const double a : {0.5, 0.3, 0.71, 0.0, 1.0}) {
            INFO("order ", order, " at ", a);
            std::vector<Vec2> points = powerAbout(a, order), axis{{-1, 0}, {2, 0}};
            const Arcs arcs(bezierFit(points));
            REQUIRE(rootsOf(arcs).size() == 1);
            CHECK((std::abs(rootsOf(arcs)[0].t - a) < 1e-9 && !rootsOf(arcs)[0].isStretch()));
            REQUIRE(extremaOf(arcs).size() == (order % 2 == 0 && a > 0 && a < 1 ? 1 : 0));
            for (const Extremum& extremum : extremaOf(arcs))
                CHECK(std::abs(extremum.t - a) < 1e-9);
            for (const double angle : {0.0, 0.4, std::numbers::pi / 2}) {
                const auto turned = [&](std::vector<Vec2> all) {
                    for (Vec2& p : all)
                        p = Vec2(p.x * std::cos(angle) - p.y * std::sin(angle),
                                 p.x * std::sin(angle) + p.y * std::cos(angle));
                    return bezierFit(all);
                };
                INFO("angle ", angle);
                const std::vector<Crossing> one = crossingsBetween(turned(points), turned(axis)),
                                            other = crossingsBetween(turned(axis), turned(points));
                REQUIRE((one.size() == 1 && other.size() == 1));
                CHECK_FALSE((one[0].until || other[0].until));
                CHECK(std::max(std::abs(one[0].t - a), std::abs(other[0].s - a)) < (order <= 4 ? 1e-5 : 1e-3));
            }
        }
}

TEST_CASE("touches, cusps, shared ends and overlaps are the same at any place and scale") {
    for (const auto& placement : placements) {
        INFO("at ", placement[0].x, " times ", placement[1].x);
        const auto fit = [&](const std::vector<Vec2>& points) {
            return bezierFit(points, placement[0], placement[1]);
        };
        const auto timesOf = [&](const Fit& a, const Fit& b) {
            std::vector<double> times;
            for (const Crossing& crossing : crossingsBetween(a, b)) {
                times.push_back(std::round(1e5 * crossing.t) / 1e5);
                if (crossing.until)
                    times.push_back(-std::round(1e5 * crossing.until->x) / 1e5);
            }
            return times;
        };
        using Times = std::vector<double>; // the end of an overlap is negated
        const Fit arch = fit({{0, 0}, {1, 2}, {2, 0}}), cusp = fit({{0, 0}, {1, 1}, {0, 1}, {1, 0}});
        CHECK(timesOf(arch, fit({{0, 1}, {2, 1}})) == Times{0.5});
        CHECK(timesOf(arch, fit({{0, 0.25}, {2, 2.25}})) == Times{0.25});
        CHECK(timesOf(arch, fit({{0, 1 + 1e-8}, {2, 1 + 1e-8}})).empty());
        CHECK(timesOf(arch, fit({{0, 1 - 4e-8}, {2, 1 - 4e-8}})) == Times{0.4999, 0.5001});
        CHECK(timesOf(arch, fit({{0, 2}, {1, 0}, {2, 2}})) == Times{0.5});
        CHECK(timesOf(arch, fit({{2, 0}, {3, -2}, {4, 0}})) == Times{1});
        CHECK(timesOf(arch, fit({{0, 0}, {1, 1}, {2, 0}})) == Times{0, 1});
        CHECK(timesOf(arch, fit({{0.5, 0.75}, {0.5, 3}})) == Times{0.25});
        CHECK(timesOf(cusp, cusp).empty());
        CHECK(timesOf(cusp, fit({{0, 0.75}, {1, 0.75}})) == Times{0.5});
        CHECK(timesOf(cusp, fit({{0.5, 0}, {0.5, 1}})) == Times{0.5});
        CHECK(timesOf(cusp, Fit(cusp)) == Times{0, -1});
        CHECK(timesOf(arch, fit({{2, 0}, {4.0 / 3, 4.0 / 3}, {2.0 / 3, 4.0 / 3}, {0, 0}})) == Times{0, -1});
        CHECK(timesOf(arch, fit({{0.5, 0.75}, {1.5, 1.75}, {2.5, -1.25}})) == Times{0.25, -1});
        CHECK(timesOf(fit({{0, 0}, {4, 0}}), fit({{1, 0}, {1.1, 0}, {3, 0}})) == Times{0.25, -0.75});
        CHECK(timesOf(fit({{0, 0}, {4, 4}}), fit({{5, 5}, {2, 2}})) == Times{0.5, -1});
        const Fit back = fit({{0, 0}, {2, 1}, {0, 0}});
        CHECK(timesOf(back, back) == Times{0, -0.5});
        CHECK(timesOf(back, fit({{0.75, -1}, {0.75, 1}})) == Times{0.25, 0.75});
    }
}

TEST_CASE("a join or a seam is no crossing, and a crossing there is one") {
    const std::vector<Vec2> eight{{0, 0}, {1, 1}, {2, 0}, {1, -1}, {0, 0}, {-1, 1}, {-2, 0}, {-1, -1}};
    for (const char* method : {"catmull-rom", "cubic-spline", "piecewise"}) {
        INFO(std::string(method));
        const Fit ring = fitThrough({{1, 0}, {0, 1}, {-1, 0}, {0, -1}}, {method}, true),
                  knot = fitThrough(eight, {method}, true);
        CHECK(crossingsBetween(ring, ring).empty());
        const std::vector<Crossing> own = crossingsBetween(knot, knot),
                                    axis = crossingsBetween(ring, bezierFit({{-2, 0}, {2, 0}}));
        REQUIRE((own.size() == 1 && axis.size() == 2));
        CHECK((own[0].t == 0 && own[0].s == 4 && axis[0].t == 0 && axis[1].t == 2));
        CHECK(crossingsBetween(bezierFit({{1, -1}, {1, 1}}), ring).size() == 1);
        const std::vector<Crossing> whole =
            crossingsBetween(ring, fitThrough({{0, 1}, {1, 0}, {0, -1}, {-1, 0}}, {method}, true));
        REQUIRE(whole.size() == 1);
        CHECK((whole[0].t == 0 && whole[0].until.value_or(Vec2(0)).x == 4));
        CHECK(rootsOf(Arcs(ring)).size() == 2);
        CHECK(rootsOf(Arcs(ring), 0, 1).size() == 1);
        CHECK(extremaOf(Arcs(knot)).size() == 4);
        const std::vector<Extremum> fromTop =
            extremaOf(Arcs(fitThrough({{0, 1}, {1, 0}, {0, -1}, {-1, 0}}, {method}, true)));
        REQUIRE(fromTop.size() == 2);
        CHECK((fromTop[0].t == 0 && fromTop[0].isMaximum && fromTop[1].t == 2));
    }
    const Fit square = fitThrough({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {"piecewise"}, true);
    const std::vector<Crossing> corner =
        crossingsBetween(square, fitThrough({{0, 0.5}, {0, 0}, {0.25, 0}}, {"piecewise"}));
    REQUIRE(corner.size() == 1);
    CHECK((corner[0].t == 3.5 && corner[0].until.value_or(Vec2(0)).x == 0.25));
}

TEST_CASE("circles touch once, overlap once, and have the curvature and area that they should") {
    Random random(2);
    for (int round = 0; round < 12; ++round) {
        const Vec2 centre = round % 2 == 0 ? Vec2(0) : placements[1][0];
        const double angle = round < 2 ? 0 : random.between(0, 6);
        const Vec2 way(std::cos(angle), std::sin(angle));
        const Fit circle = circleFit(centre, 2, round < 4 ? 0 : random.between(0, 6));
        INFO("round ", round);
        CHECK(crossingsBetween(circle, circle).empty());
        for (const double distance : {1.0, 3.0}) {
            const std::vector<Crossing> touch =
                crossingsBetween(circle, circleFit(centre + distance * way, 1, random.between(0, 6)));
            REQUIRE(touch.size() == 1);
            CHECK(glm::distance(Vec2(touch[0].point), centre + 2.0 * way) < 1e-4);
        }
        const std::vector<Crossing> same = crossingsBetween(circle, circleFit(centre, 2, random.between(0, 6)));
        CHECK((same.size() == 1 && same[0].until));
        CHECK(crossingsBetween(circle, circleFit(centre, 2 + 1e-6, 1)).empty());
        const Frenet at = frenetAt(circle, random.between(0, 3));
        CHECK((std::abs(at.curvature.value() - 0.5) < 1e-8 && norm(at.centre() - Vec(centre, 0)) < 1e-7));
        CHECK(std::abs(integralOf(circle.curve, 0, 3).value + 4 * std::numbers::pi) < 1e-7);
        CHECK(std::abs(nearestOn(circle.curve, Vec(centre + 0.5 * way, 0)).distance - 1.5) < 1e-8);
    }
}

TEST_CASE("two splines of one function cross at its nodes, once each") {
    const auto f = [](double x) { return std::sin(3 * x); };
    const Fit a = graphThrough(f, 0, 5, 40, "cubic-spline"), b = graphThrough(f, 0, 5, 40, "catmull-rom");
    const std::vector<Crossing> found = crossingsBetween(a, b);
    for (std::size_t i = 0; i < a.nodes.size(); ++i)
        CHECK(std::count_if(found.begin(), found.end(),
                            [&](const Crossing& c) { return std::abs(c.t - a.nodes.t[i]) < 1e-6; }) == 1);
    const std::vector<Crossing> forms =
        crossingsBetween(graphThrough(f, 0, 5, 14, "newton"), graphThrough(f, 0, 5, 14, "lagrange"));
    CHECK((forms.size() == 1 && forms[0].until));
}

TEST_CASE("rounding makes no extremum, curvature or crossing, and a stretch on the axis is one root") {
    for (const char* method : {"cubic-spline", "catmull-rom", "lagrange", "monotone", "spline-fit"})
        for (const double start : {0.0, 1.7e9}) {
            INFO(std::string(method), " from ", start);
            const Fit level = graphThrough([](double x) { return 0.3 + (std::fmod(x, 2) < 1 ? 0 : 5e-17); }, start,
                                           start + 11, 14, method);
            const Fit sloped =
                graphThrough([&](double x) { return 0.1 * (x - start) - 0.3; }, start, start + 11, 14, method);
            CHECK(extremaOf(Arcs(level)).empty());
            CHECK(extremaOf(Arcs(sloped)).empty());
            CHECK(rootsOf(Arcs(sloped)).size() == 1);
            CHECK(frenetAt(sloped, start + 4.3).curvature == 0);
            const std::vector<Crossing> along =
                crossingsBetween(sloped, bezierFit({{start, -0.3}, {start + 11, 0.8}}));
            CHECK((along.size() == 1 && along[0].until));
        }
    const Arcs valley(
        graphThrough([](double x) { return std::max(std::abs(x - 4) - 2, 0.0); }, 0, 8, 9, "monotone"));
    REQUIRE((rootsOf(valley).size() == 1 && extremaOf(valley).size() == 1));
    CHECK((rootsOf(valley)[0].t == 2 && rootsOf(valley)[0].until == 6 && extremaOf(valley)[0].t == 2));
    CHECK(rootsOf(Arcs(graphThrough([](double x) { return std::sin(x); }, 0, 2 * std::numbers::pi, 201,
                                    "cubic-spline")))
              .size() == 3);
}

TEST_CASE("the Frenet frame turns as its curvature and torsion say") {
    Random random(4);
    for (const std::string& method : curveMethods()) {
        INFO(method);
        const Fit fit = scribble(random, method, true);
        const double t = fit.curve.timeAt(0.41), h = 1e-6;
        const Frenet at = frenetAt(fit, t), before = frenetAt(fit, t - h), after = frenetAt(fit, t + h);
        const double length = 2 * h * norm(at.velocity);
        CHECK(norm((after.tangent - before.tangent) / length - at.curvature.value() * at.normal) <
              1e-6 * (1 + *at.curvature));
        CHECK(norm((after.binormal - before.binormal) / length + at.torsion.value_or(0) * at.normal) <
              1e-5 * (1 + std::abs(at.torsion.value_or(0))));
    }
    CHECK_FALSE(frenetAt(bezierFit({{0, 0}, {1, 1}, {0, 1}, {1, 0}}), 0.5).curvature);
    CHECK(frenetAt(bezierFit({{0, 0}, {1, 2}, {2, 0}}), 0.5).curvature == -2);
}

TEST_CASE("a search for crossings stops when its effort is spent, and grows linearly") {
    Random random(6);
    const auto effortFor = [&](std::size_t count) {
        const Arcs a(graphThrough([&](double) { return random.between(-1, 1); }, 0, 1, count, "catmull-rom")),
            b(graphThrough([&](double) { return random.between(-1, 1); }, 0, 1, count, "catmull-rom"));
        Effort ample{1e9}, scant{100};
        CHECK(crossingsOf(a, b, scant).size() < crossingsOf(a, b, ample).size());
        CHECK(scant.isSpent());
        return 1e9 - ample.left;
    };
    CHECK(effortFor(1600) < 10 * effortFor(200));
}
