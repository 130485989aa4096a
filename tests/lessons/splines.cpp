// What the lessons on pieces, space and surfaces claim.

#include "lessons/claims.h"
#include "scene/animation.h"
#include "scene/curve/conversions.h"

namespace batten::test {
namespace {

using S = const Shown&;

const Vec& tangent(S s, std::size_t i) {
    return s.scene.active().points.tangents[i];
}

bool meetsFourFacts(S s) {
    return THAT(s.count() == 2) && THAT(meetsPoints(s)) && NEAR(s.curve().at(0, 1), tangent(s, 0)) &&
           NEAR(s.curve().at(1, 1), tangent(s, 1));
}

bool isSumOfHermiteFunctions(S s) {
    const std::array<double, 4> h = hermiteBasis(0.3);
    return THAT(meetsFourFacts(s)) && NEAR(s.curve().at(0.3), h[0] * s.point(0) + h[1] * tangent(s, 0) +
                                                                  h[2] * tangent(s, 1) + h[3] * s.point(1));
}

bool hermiteColumnsAre(std::array<std::size_t, 4> order) {
    const Matrix h = hermiteMatrix();
    return forAll(0, 4, [&](std::size_t j) {
        return NEAR(((h(0, j) * 0.3 + h(1, j)) * 0.3 + h(2, j)) * 0.3 + h(3, j), hermiteBasis(0.3)[order[j]]);
    });
}

bool splitsAlongItsColumns(S s) {
    const double t = s.curve().timeAt(s.scene.viewState.cursor);
    const std::size_t index = s.curve().pieceIndexAt(t);
    const Piece piece = s.curve().piece(index);
    if (t == piece.t0 || t == piece.t1)
        return true; // it is split there already
    const Shown split = s.after([&](Scene& scene) { splitAt(scene, s.curve(), t); });
    const Tableau tableau = s.tableau();
    return NEAR(split.curve().at(double(index) + 0.5), piece.at(blend(piece.t0, t, 0.5))) &&
           (THAT(piece.degree() != s.degree()) || forAll(0, tableau.columns.size(), [&](std::size_t r) {
                return NEAR(split.curve().piece(index).control(int(r)), tableau.columns[r].front()) &&
                       NEAR(split.curve().piece(index + 1).control(piece.degree() - int(r)),
                            tableau.columns[r].back());
            }));
}

/// Whether the acceleration is on both sides of the curve, somewhere.
bool turnsBothWays(S s) {
    const auto side = [&](double t) { return glm::cross(s.curve().at(t, 1), s.curve().at(t, 2)).z; };
    return THAT(largest(0, 1, side) > 1e-9) && THAT(largest(0, 1, [&](double t) { return -side(t); }) > 1e-9);
}

/// A derivative on the two sides of the first join.
std::pair<Vec, Vec> atJoin(S s, int order) {
    return {s.curve().piece(0).at(1, order), s.curve().piece(1).at(1, order)};
}

bool agrees(S s, int order) {
    return NEAR(atJoin(s, order).first, atJoin(s, order).second);
}

bool headingsAgree(S s) {
    return NEAR(unit(atJoin(s, 1).first), unit(atJoin(s, 1).second));
}

bool curvaturesAgree(S s) {
    return NEAR(curvatureOf(atJoin(s, 1).first, atJoin(s, 2).first),
                curvatureOf(atJoin(s, 1).second, atJoin(s, 2).second));
}

bool halvesChords(S s, double scale = 1) {
    return forAll(1, s.fit().nodes.size() - 1, [&](std::size_t i) {
        return NEAR(s.fit().tangentLeaving(i), scale * (s.point(i + 1) - s.point(i - 1)) / 2.0) &&
               NEAR(s.fit().tangentArriving(i), s.fit().tangentLeaving(i));
    });
}

bool kinksAt(S s, std::size_t i) {
    return THAT(!near(unit(s.fit().tangentArriving(i)), unit(s.fit().tangentLeaving(i))));
}

bool shortPieceGetsLessTime(S s) {
    return THAT(s.fit().nodes.step(2) < s.fit().nodes.step(1));
}

/// How far a graph goes below 0 and above 1, whichever is less.
double overshoot(const Curve& curve) {
    return std::min(largest(curve.start(), curve.end(), [&](double t) { return curve.at(t).y - 1; }),
                    largest(curve.start(), curve.end(), [&](double t) { return -curve.at(t).y; }));
}

bool staysBetweenPoints(S s) {
    return forAll(0, s.curve().pieceCount(), [&](std::size_t i) {
        const Piece piece = s.curve().piece(i);
        return THAT(largest(piece.t0, piece.t1, [&](double t) {
                        return (piece.at(t).y - piece.start().y) * (piece.at(t).y - piece.end().y);
                    }) < 1e-12);
    });
}

bool isPushedAsTold(S s) {
    return THAT(everyJoinIs(s.curve(), &Join::parametric, 2)) && forAll(0, s.count(), [&](std::size_t i) {
               return NEAR(s.curve().at(double(i), 2), s.scene.active().points.accelerations[i]);
           });
}

/// How far the nudge moves each piece, for its size.
std::vector<double> responses(S s) {
    std::vector<double> sizes;
    sizes.reserve(s.curve().pieceCount());
    for (std::size_t i = 0; i < s.curve().pieceCount(); ++i)
        sizes.push_back(
            largest(s.curve().piece(i).t0, s.curve().piece(i).t1, [&](double t) { return s.response(t); }));
    return sizes;
}

long movedPieces(S s) {
    const std::vector<double> sizes = responses(s);
    return std::count_if(sizes.begin(), sizes.end(), [](double size) { return size > 0; });
}

bool fadesByThreeQuarters(S s) {
    const std::vector<double> sizes = responses(s);
    const std::size_t moved = s.scene.active().perturbation->index;
    return THAT(everyJoinIs(s.curve(), &Join::parametric, 2)) && THAT(meetsPoints(s)) &&
           forAll(moved + 2, sizes.size(),
                  [&](std::size_t i) { return NEAR(sizes[i] / sizes[i - 1], 0.27, 0.06); }) &&
           forAll(2, moved, [&](std::size_t i) { return NEAR(sizes[i - 2] / sizes[i - 1], 0.27, 0.06); });
}

bool treatsAxesAlike(S s) {
    const Shown turned = s.after([](Scene& scene) {
        for (std::size_t i = 0; i < scene.active().points.size(); ++i)
            scene.active().points.positions.set(
                i, Vec(scene.active().points.positions[i].z, scene.active().points.positions[i].y, 0));
    });
    return NEAR(turned.curve().at(2.3).x, s.curve().at(2.3).z);
}

bool passesOverItself(S s) {
    const auto nearest = [&](double t) {
        return largest(4.5, 6, [&](double later) { return -norm(s.curve().at(t) - s.curve().at(later)); });
    };
    return THAT(crossesItself(s.curve(), 0, 6)) && THAT(-largest(0, 3.5, nearest) > 0.3);
}

bool isFlat(const Curve& curve) {
    return NEAR(glm::dot(glm::cross(curve.at(0, 1), curve.at(0, 2)), curve.at(0, 3)), 0);
}

double lengthOfSweep(S s, double from, double to) {
    const auto at = [&](double phase) {
        return s.study.arcLength().lengthAt(s.curve().timeAt(cursorAtPhase(s.scene, s.whole, phase)));
    };
    return at(to) - at(from);
}

bool neverFlips(S s) {
    const double step = s.curve().end() / 2000;
    return forAll(0, 2000, [&](std::size_t k) {
        return THAT(glm::dot(s.study.frames().at(k * step).up, s.study.frames().at((k + 1) * step).up) > 0.9);
    });
}

// clang-format off
constexpr auto ofSplines = std::to_array<Claim>({
    {"hermite", 1, 0, meetsFourFacts},
    {"hermite", 2, 0, [](S s) { const Shown first{stepOf("hermite", 1)};
        return THAT(loops(s.curve(), 0)) && THAT(s.scene.active().properties.arrowDivisor == 3) && NEAR(tangent(s, 0), 6.0 * tangent(first, 0)) && NEAR(tangent(s, 1), 6.0 * tangent(first, 1)); }},
    {"hermite", 2, 1, [](S s) { return THAT(meetsFourFacts(s)) && THAT(s.scene.active().properties.arrowDivisor == 3); }},
    {"hermite", 3, 0, isSumOfHermiteFunctions},
    {"hermite", 4, 0, [](S s) { return THAT(isSumOfHermiteFunctions(s)) && THAT(hermiteColumnsAre({0, 3, 1, 2})); }},
    {"hermite", 5, 0, [](S s) { return NEAR(s.control(1), s.point(0) + tangent(s, 0) / 3.0) && NEAR(s.control(2), s.point(1) - tangent(s, 1) / 3.0); }},
    {"hermite", 6, 0, [](S s) { return THAT(s.uses("hermite")) && forAll(1, s.count() - 1, [&](std::size_t i) { return NEAR(s.fit().tangentArriving(i), s.fit().tangentLeaving(i)); }); }},

    {"bezier", 1, 0, [](S s) { return THAT(constructsItsPoint(s)) && THAT(s.tableau().weights[1][0] == s.scene.viewState.cursor); }},
    {"bezier", 2, 0, [](S s) { return THAT(s.scene.shows(overlay::hull)) && THAT(staysInHull(s)); }},
    {"bezier", 3, 0, splitsAlongItsColumns},
    {"bezier", 3, 1, splitsAlongItsColumns},
    {"bezier", 4, 0, [](S s) { return THAT(s.count() == 3) && NEAR(s.curve().at(0, 2), s.curve().at(1, 2)) && THAT(!turnsBothWays(s)); }},
    {"bezier", 5, 0, [](S s) { return THAT(s.count() == 4) && THAT(turnsBothWays(s)); }},
    {"bezier", 5, 1, [](S s) { return THAT(s.count() == 4) && THAT(!turnsBothWays(s)); }},

    {"continuity", 1, 0, [](S s) { return THAT(agrees(s, 0)) && THAT(!headingsAgree(s)); }},
    {"continuity", 2, 0, [](S s) { return THAT(headingsAgree(s)) && THAT(!agrees(s, 1)); }},
    {"continuity", 3, 0, [](S s) { return THAT(agrees(s, 1)) && THAT(!curvaturesAgree(s)); }},
    {"continuity", 4, 0, [](S s) { return THAT(headingsAgree(s)) && THAT(curvaturesAgree(s)) && THAT(!agrees(s, 1)); }},
    {"continuity", 5, 0, [](S s) { return THAT(agrees(s, 1)) && THAT(agrees(s, 2)) && NEAR(s.point(5), s.point(1) + 4.0 * (s.point(3) - s.point(2))); }},
    {"continuity", 6, 0, [](S s) { return THAT(s.degree() == 2) && NEAR(s.curve().piece(0).at(1.7), s.curve().at(1.7)); }},
    {"continuity", 6, 1, [](S s) { return THAT(s.degree() == 2) && THAT(!(agrees(s, 1) && agrees(s, 2))); }},

    {"catmull-rom", 1, 0, [](S s) { return forAll(1, s.count() - 1, [&](std::size_t i) {
        return NEAR(s.fit().tangentLeaving(i), s.point(i) - s.point(i - 1)) && NEAR(s.fit().tangentArriving(i), s.point(i + 1) - s.point(i)); }); }},
    {"catmull-rom", 2, 0, [](S s) { return THAT(halvesChords(s)); }},
    {"catmull-rom", 3, 0, [](S s) { return THAT(loops(s.curve(), 2)) && THAT(!shortPieceGetsLessTime(s)); }},
    {"catmull-rom", 3, 1, [](S s) { return THAT(loops(s.curve(), 2)) && THAT(shortPieceGetsLessTime(s)); }},
    {"catmull-rom", 3, 2, [](S s) { return THAT(!crossesItself(s.curve(), s.curve().piece(1).t0, s.curve().piece(3).t1)) && THAT(!loops(s.curve(), 2)) && THAT(shortPieceGetsLessTime(s)); }},
    {"catmull-rom", 4, 0, [](S s) { const Shown centripetal = s.withSpacing(Spacing::Centripetal);
        return THAT(loopCount(centripetal.fit()) == 0); }},
    {"catmull-rom", 5, 0, [](S s) { return THAT(!s.curve().closed()) && THAT(s.scene.active().pinned.size() == 2) &&
        (THAT(s.fit().settings.ends != Ends::Phantom) || NEAR(s.curve().at(s.curve().start()), s.point(1))); }},
    {"catmull-rom", 5, 1, [](S s) { return THAT(s.curve().closed()) && THAT(!s.pinned(0).closed()) && THAT(!s.pinned(1).closed()); }},

    {"tension", 1, 0, [](S s) { const Shown uniform = s.withSpacing(Spacing::Uniform);
        return THAT(gap(s.curve(), s.pinned(0)) > 1e-4) && THAT(gap(s.curve(), s.pinned(1)) > 1e-4) && THAT(gap(uniform.curve(), uniform.pinned(0)) + gap(uniform.curve(), uniform.pinned(1)) < 1e-12); }},
    {"tension", 1, 1, [](S s) { return THAT(halvesChords(s)) && THAT(gap(s.curve(), s.pinned(0)) + gap(s.curve(), s.pinned(1)) < 1e-12); }},
    {"tension", 2, 0, [](S s) { return THAT(halvesChords(s, 1 - numberIn(s.scene.active().settings, "tension"))) && NEAR(s.fit().tangentLeaving(0), (1 - numberIn(s.scene.active().settings, "tension")) * (s.point(1) - s.point(0))); }},
    {"tension", 3, 0, [](S s) { const double bias = numberIn(s.scene.active().settings, "bias"), after = s.curve().at(2.25).y - s.pinned(0).at(2.25).y, before = s.curve().at(2.75).y - s.pinned(0).at(2.75).y;
        return THAT(numberIn(s.scene.active().pinned[0], "bias") == 0) && (THAT(bias == 0) || THAT((bias > 0 ? after : before) > 0)); }},
    {"tension", 4, 0, [](S s) { return forAll(1, 5, [&](std::size_t i) { return THAT(kinksAt(s, i) == (i == 2)); }); }},
    {"tension", 4, 1, [](S s) { return THAT(s.uses("kochanek-bartels")) && THAT(s.scene.active().points.tcb.size() == s.count()); }},

    {"monotone", 1, 0, [](S s) { return THAT(overshoot(s.curve()) > 0.02) && forAll(1, s.count(), [&](std::size_t i) { return THAT(s.point(i).y >= s.point(i - 1).y); }); }},
    {"monotone", 2, 0, [](S s) { return THAT(overshoot(s.curve()) > 0.02) && THAT(overshoot(s.curve()) < overshoot(s.withMethod("cubic-spline").curve())); }},
    {"monotone", 3, 0, staysBetweenPoints},
    {"monotone", 4, 0, [](S s) { return THAT(staysBetweenPoints(s)) && THAT(joinAfter(s.curve(), 2).parametric == 1) && THAT(joinAfter(s.curve(), 3).parametric == 1); }},

    {"drift", 1, 0, [](S s) { return THAT(isPushedAsTold(s)) && NEAR(s.curve().at(1), {13.0 / 6, 2.5, 0}) && NEAR(s.curve().at(2), {3, 25.0 / 6, 0}); }},
    {"drift", 1, 1, isPushedAsTold},
    {"drift", 2, 0, isPushedAsTold},
    {"drift", 3, 0, [](S s) { const std::vector<double> sizes = responses(s);
        return forAll(s.scene.active().perturbation->index + 1, sizes.size(), [&](std::size_t i) { return THAT(sizes[i] > sizes[i - 1]); }) && NEAR(sizes.back(), s.amplification(), 1e-6); }},
    {"drift", 4, 0, fadesByThreeQuarters},

    {"local-control", 1, 0, [](S s) { return forAll(0, 9, [&](std::size_t i) { return THAT(s.response(i + 0.5) > 0); }) && THAT(std::abs(s.study.amplification().t - 4) > 3); }},
    {"local-control", 2, 0, [](S s) { return THAT(movedPieces(s) == 1) && THAT(kinksAt(s, 3)) && THAT(kinksAt(s, 6)); }},
    {"local-control", 3, 0, [](S s) { return THAT(movedPieces(s) == 4) && THAT(everyJoinIs(s.curve(), &Join::parametric, 1)); }},
    {"local-control", 4, 0, [](S s) { return THAT(movedPieces(s) == 9) && THAT(fadesByThreeQuarters(s)); }},

    {"space-curve", 1, 0, [](S s) { return THAT(crossesItself(s.curve(), 0, 6)); }},
    {"space-curve", 2, 0, [](S s) { return THAT(passesOverItself(s)) && THAT(treatsAxesAlike(s)); }},
    {"space-curve", 2, 1, treatsAxesAlike},
    {"space-curve", 3, 0, [](S s) { return THAT(s.degree() == 3) && THAT(!isFlat(s.curve())) && THAT(isFlat(entryCurve(s.tableau(), 2, 0))); }},
    {"space-curve", 3, 1, [](S s) { return THAT(s.degree() == 3) && THAT(isFlat(entryCurve(s.tableau(), 2, 0))); }},
    {"space-curve", 4, 0, [](S s) { const Shown flat = s.after([](Scene& scene) { scene.active().points = semicircle(int(scene.active().points.size())), scene.active().perturbation->offset = {1, 0, 0}; });
        return THAT(isInterpolant(s)) && THAT(s.amplification() > 2) && NEAR(s.amplification() / flat.amplification(), 1); }},

    {"camera-path", 1, 0, [](S s) { const double share = 1.0 / double(s.curve().pieceCount());
        return NEAR(lengthOfSweep(s, 0, share), s.study.arcLength().lengthAt(1)) && THAT(s.scene.shows(overlay::marks)); }},
    {"camera-path", 2, 0, [](S s) { return NEAR(lengthOfSweep(s, 0, 0.1), lengthOfSweep(s, 0.4, 0.5), 1e-6); }},
    {"camera-path", 3, 0, [](S s) { return THAT(s.degree() == 1) && THAT(s.scene.shows(overlay::ride)) && THAT(!everyJoinIs(s.curve(), &Join::geometric, 1)); }},
    {"camera-path", 4, 0, [](S s) { return THAT(everyJoinIs(s.curve(), &Join::geometric, 1)) && THAT(!everyJoinIs(s.curve(), &Join::geometric, 2)); }},
    {"camera-path", 5, 0, [](S s) { return THAT(everyJoinIs(s.curve(), &Join::parametric, 2)) && THAT(neverFlips(s)); }},
});
// clang-format on

} // namespace

std::span<const Claim> splineClaims() {
    return ofSplines;
}

} // namespace batten::test
