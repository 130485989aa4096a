// What the lessons on B-splines, conics and letters claim.

#include "curves/analysis/conic.h"
#include "curves/methods/boehm.h"
#include "curves/methods/cox_de_boor.h"
#include "curves/methods/de_boor.h"
#include "io/drawings/lettering.h"
#include "lessons/claims.h"
#include "scene/curve/weights.h"
#include "scene/quantities.h"

#include <numbers>

namespace batten::test {
namespace {

using S = const Shown&;

const BSpline& splineIn(S s) {
    return *s.curve().spline();
}

double measured(S s, std::string_view name) {
    return entryNamed(quantities(), name)->of(s.scene, s.whole).value();
}

std::size_t piecesMovedBy(S s, std::size_t point) {
    const Curve moved = perturbed(s.fit(), {point, {0, 1, 0}}).curve;
    std::size_t count = 0;
    for (std::size_t i = 0; i < moved.pieceCount(); ++i) {
        const double t = (moved.piece(i).t0 + moved.piece(i).t1) / 2;
        count += near(moved.at(t), s.curve().at(t)) ? 0 : 1;
    }
    return count;
}

bool steersFourAtMost(S s) {
    return THAT(s.degree() == 3) &&
           forAll(0, s.count(), [&](std::size_t i) { return THAT(piecesMovedBy(s, i) <= 4); });
}

bool isAverageOfFour(S s) {
    return THAT(largest(s.curve().start(), s.curve().end(), [&](double t) {
                    const long k = splineIn(s).knots.spanAt(t);
                    const std::vector<double> basis = splineBasis(splineIn(s).knots, k, t);
                    Vec sum(0);
                    for (long j = 0; j < 4; ++j)
                        sum += std::abs(basis[j]) * s.point(k - 3 + j);
                    return norm(sum - s.curve().at(t)) + std::abs(basis[0] + basis[1] + basis[2] + basis[3] - 1);
                }) < 1e-9);
}

bool eachRepeatCostsOne(S s, int highest) {
    const KnotVector& knots = splineIn(s).knots;
    return THAT(measured(s, "multiplicity") == highest) && THAT(measured(s, "parametric") == 3 - highest) &&
           forAll(0, joinCount(s.curve()), [&](std::size_t i) {
               return THAT(joinAfter(s.curve(), i).parametric == 3 - knots.multiplicityOf(knots.spanOf(i) + 1));
           });
}

bool meetsItsEnds(S s) {
    return NEAR(s.curve().at(s.curve().start()), s.point(0)) &&
           NEAR(s.curve().at(s.curve().end()), s.point(s.count() - 1));
}

bool ratiosDiffer(S s) {
    const Tableau tableau = s.tableau();
    return THAT(tableau.depth() == 3) && THAT(tableau.weights[1][0] > tableau.weights[1][2]);
}

/// Each entry's label is its parents', with t in proportion between the two knots in which those differ.
bool labelsGiveRatios(S s) {
    const Tableau tableau = s.tableau();
    const double t = s.curve().timeAt(s.scene.viewState.cursor);
    const auto sumOf = [&](int column, std::size_t i) {
        double sum = 0;
        for (const std::optional<double>& argument : blossomArguments(tableau, column, i))
            sum += argument.value_or(t);
        return sum;
    };
    return THAT(blossomArguments(tableau, 3, 0) == std::vector<std::optional<double>>(3)) &&
           forAll(1, 4, [&](std::size_t r) {
               return forAll(0, 4 - r, [&](std::size_t i) {
                   return NEAR(sumOf(int(r), i),
                               blend(sumOf(int(r) - 1, i), sumOf(int(r) - 1, i + 1), tableau.weights[r][i]));
               });
           });
}

bool isSameAs(S s, std::string_view lesson, std::size_t step) {
    const Shown start{stepOf(lesson, step)};
    return THAT(s.count() > start.count()) && THAT(gap(s.curve(), start.curve()) < 1e-9);
}

bool cornersAreWithinGap(S s) {
    return forAll(0, s.count(), [&](std::size_t i) {
        const KnotVector& knots = splineIn(s).knots;
        return THAT(norm(s.point(i) - s.curve().at((knots[long(i) + 1] + knots[long(i) + 2]) / 2)) <=
                    measured(s, "gap") + 1e-12);
    });
}

bool cutsAtQuarters(S s) {
    const BSpline cut = refined(splineIn(s));
    return forAll(0, 2 * s.count(), [&](std::size_t j) {
        return NEAR(cut.points[j], blend(s.point(j / 2), s.point(j / 2 + 1), j % 2 == 0 ? 0.25 : 0.75));
    });
}

/// The discriminant of the conic's equation, which is found from five of its points and not from its weights.
double discriminantOf(S s) {
    Matrix rows(5, 6);
    for (std::size_t i = 0; i < 5; ++i) {
        const Vec p = s.curve().at(double(i) / 4);
        std::copy_n(std::array{1.0, p.x, p.y, p.x * p.y, p.y * p.y, p.x * p.x}.begin(), 6, rows.row(i).begin());
    }
    const Matrix r = triangularFactor(
        5, 6, [&](std::size_t i, std::span<double> row) { std::copy_n(rows.row(i).begin(), 6, row.begin()); });
    const double yy = -r(4, 5) / r(4, 4), xy = -(r(3, 5) + r(3, 4) * yy) / r(3, 3);
    return xy * xy - 4 * yy;
}

bool isRound(S s, const Vec& centre) {
    const double radius = norm(s.point(0) - centre);
    return THAT(largest(0, 1, [&](double u) {
                    return std::abs(norm(s.curve().at(s.curve().timeAt(u)) - centre) - radius);
                }) < 1e-14);
}

bool isShadowOfParabola(S s) {
    const Lift lift(s.scene.active().points, s.whole.bounds());
    std::vector<Vec> lifted;
    for (const Weighted& control : s.curve().piece(0).weightedControls())
        lifted.push_back(lift(control));
    return THAT(lifted.size() == 3) &&
           NEAR(unit(bezierAt(lifted, 0.3) - lift.origin), unit(s.curve().at(0.3) - lift.origin));
}

double errorNearEnds(S s) {
    return largest(-0.95, -0.6, [&](double t) { return std::abs(s.curve().at(t).y - 1 / (1 + 25 * t * t)); });
}

bool isBanded(S s) {
    const Matrix gram = normalSystem(s.fit().nodes, splineIn(s).knots).first;
    return THAT(gram.rows > 8) && forAll(0, gram.rows, [&](std::size_t i) {
               return forAll(i + 4, gram.rows, [&](std::size_t j) { return THAT(gram(i, j) == 0); });
           });
}

bool countsItsJoins(S s) {
    std::array<double, 3> counts{};
    for (std::size_t i = 0; i < s.curve().pieceCount(); ++i)
        ++counts.at(joinAfter(s.curve(), i).geometric);
    return THAT(s.curve().closed()) && THAT(counts[0] == measured(s, "corners")) &&
           THAT(counts[1] == measured(s, "tangential"));
}

bool combStepsAtG1(S s) {
    return forAll(0, s.curve().pieceCount(), [&](std::size_t i) {
        const Piece a = s.curve().piece(i), b = s.curve().piece((i + 1) % s.curve().pieceCount());
        return THAT(joinAfter(s.curve(), i).geometric != 1) ||
               THAT(curvatureOf(a.at(a.t1, 1), a.at(a.t1, 2)) != curvatureOf(b.at(b.t0, 1), b.at(b.t0, 2)));
    });
}

// clang-format off
constexpr auto knotClaims = std::to_array<Claim>({
    {"b-spline", 1, 0, [](S s) { return THAT(s.degree() == 10) && THAT(s.count() == 11) && THAT(s.study.weightOf(5)->at(0.05).x > 0); }},
    {"b-spline", 2, 0, [](S s) { return THAT(s.curve().pieceCount() == 8) && THAT(steersFourAtMost(s)) && THAT(everyJoinIs(s.curve(), &Join::parametric, 2)); }},
    {"b-spline", 3, 0, [](S s) { return THAT(steersFourAtMost(s)) && THAT(isAverageOfFour(s)); }},
    {"b-spline", 4, 0, isAverageOfFour},
    {"b-spline", 5, 0, [](S s) { return THAT(s.curve().pieceCount() == s.count() - s.degree()) && THAT(piecesMovedBy(s, 5) == std::min<std::size_t>(s.degree() + 1, s.curve().pieceCount())); }},
    {"b-spline", 5, 1, [](S s) { return forAll(0, s.count(), [&](std::size_t i) { return NEAR(s.curve().at(double(i)), s.point(i)); }) && THAT(s.degree() == 1); }},
    {"b-spline", 5, 2, [](S s) { return THAT(gap(s.curve(), s.withMethod("bezier").curve()) < 1e-9); }},

    {"knots", 1, 0, [](S s) { return THAT(eachRepeatCostsOne(s, 1)); }},
    {"knots", 1, 1, [](S s) { return THAT(!meetsItsEnds(s)); }},
    {"knots", 1, 2, [](S s) { return THAT(eachRepeatCostsOne(s, 2)) || THAT(eachRepeatCostsOne(s, 3)); }},
    {"knots", 2, 0, [](S s) { return THAT(eachRepeatCostsOne(s, 2)) && THAT(measured(s, "geometric") == 1); }},
    {"knots", 2, 1, [](S s) { return THAT(eachRepeatCostsOne(s, 3)) && THAT(measured(s, "corners") > 0); }},
    {"knots", 2, 2, [](S s) { return THAT(eachRepeatCostsOne(s, 1)); }},
    {"knots", 3, 0, [](S s) { return THAT(shareOfPoint(splineIn(s), 4, 2.5) == 1) && NEAR(s.curve().at(2.5), s.point(4)); }},
    {"knots", 4, 0, [](S s) { return THAT(!meetsItsEnds(s)) && THAT(isAverageOfFour(s)); }},
    {"knots", 4, 1, meetsItsEnds},

    {"de-boor", 1, 0, [](S s) { return THAT(isAverageOfFour(s)) && THAT(s.scene.active().properties.columns != 0); }},
    {"de-boor", 2, 0, [](S s) { return THAT(constructsItsPoint(s)) && (THAT(ratiosDiffer(s)) || THAT(s.scene.viewState.cursor == 0) || THAT(s.scene.viewState.cursor == 1)); }},
    {"de-boor", 3, 0, [](S s) { return THAT(constructsItsPoint(s)) && THAT(labelsGiveRatios(s)); }},
    {"de-boor", 4, 0, [](S s) { return NEAR(deBoor(splineIn(s).span(4), 4).columns[1][1], s.curve().piece(1).control(2)) && NEAR(deBoor(splineIn(s).span(4), 1).columns[1][1], s.curve().piece(1).control(1)); }},

    {"corner-cutting", 1, 0, [](S s) { return THAT(s.fit().ownSpline() != nullptr); }},
    {"corner-cutting", 1, 1, [](S s) { return THAT(isSameAs(s, "corner-cutting", 1)); }},
    {"corner-cutting", 2, 0, cutsAtQuarters},
    {"corner-cutting", 2, 1, [](S s) { return THAT(isSameAs(s, "corner-cutting", 2)) && THAT(cornersAreWithinGap(s)); }},
    {"corner-cutting", 3, 0, [](S s) { return THAT(isSameAs(s, "corner-cutting", 2)) && THAT(cornersAreWithinGap(s)) && NEAR(16 * measured(s, "gap"), measured({stepOf("corner-cutting", 2)}, "gap")); }},
    {"corner-cutting", 3, 1, [](S s) { return THAT(isSameAs(s, "corner-cutting", 3)) && THAT(cornersAreWithinGap(s)); }},
    {"corner-cutting", 4, 0, [](S s) {
        const double t = s.curve().timeAt(s.scene.viewState.cursor);
        return THAT(t == 0) || THAT(t == 2) || THAT(withKnots(splineIn(s), {t}).points.slice({std::size_t(s.tableau().first) + 1, std::size_t(s.tableau().first) + 4}) == s.tableau().columns[1]); }},
    {"corner-cutting", 4, 1, [](S s) { return THAT(isSameAs(s, "corner-cutting", 4)) && THAT(constructsItsPoint(s)); }},

    {"conics", 1, 0, [](S s) { return NEAR(discriminantOf(s), 0, 1e-7); }},
    {"conics", 1, 1, [](S s) { return THAT(conicOf(s.curve().piece(0)) == Conic::Circle) && THAT(isRound(s, {0, -1.2, 0})); }},
    {"conics", 1, 2, [](S s) { return THAT(discriminantOf(s) < 0) && THAT(conicOf(s.curve().piece(0)) == Conic::Ellipse) && THAT(circleFactor(s.curve().piece(0))); }},
    {"conics", 1, 3, [](S s) { return THAT(discriminantOf(s) > 0); }},
    {"conics", 2, 0, [](S s) { return THAT(isRound(s, {0, -1.2, 0})) && NEAR(s.curve().piece(0).weight(1), std::cos(std::numbers::pi / 4)); }},
    {"conics", 3, 0, isShadowOfParabola},
    {"conics", 4, 0, [](S s) { return THAT(s.count() == 9) && THAT(isRound(s, Vec(0))) && THAT(measured(s, "multiplicity") == 2) && THAT(measured(s, "parametric") == 1) && THAT(measured(s, "geometric") == 2); }},

    {"spline-fit", 1, 0, [](S s) { return THAT(s.degree() == 10) && THAT(s.curve().at(0).y < 0.92) && THAT(errorNearEnds(s) > 0.03); }},
    {"spline-fit", 2, 0, [](S s) {
        const Shown polynomial{stepOf("spline-fit", 1)};
        return THAT(splineIn(s).points.size() == 11) && THAT(2 * measured(s, "rms") < measured(polynomial, "rms")) && THAT(2 * errorNearEnds(s) < errorNearEnds(polynomial)); }},
    {"spline-fit", 3, 0, [](S s) {
        const double middle = s.curve().timeAt(0.5);
        return THAT(std::abs(s.study.weightOf(20)->at(middle).x) > std::abs(s.study.weightOf(2)->at(middle).x)); }},
    {"spline-fit", 4, 0, isBanded},

    {"letters", 1, 0, [](S s) { return THAT(s.scene.active().points == letteringOf("S").active().points); }},
    {"letters", 2, 0, [](S s) { return forAll(0, s.curve().pieceCount(), [&](std::size_t i) { return THAT(!s.fit().steers(s.curve().firstControlOf(i))) && THAT(s.curve().piece(i).start() == s.point(s.curve().firstControlOf(i))); }); }},
    {"letters", 3, 0, countsItsJoins},
    {"letters", 4, 0, combStepsAtG1},
});
// clang-format on

} // namespace

std::span<const Claim> bSplineClaims() {
    return knotClaims;
}

} // namespace batten::test
