#pragma once

#include "curves/analysis/answers/frenet.h"
#include "curves/analysis/shape.h"
#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "curves/geometry/bezier.h"
#include "curves/methods/newton.h"
#include "io/lessons.h"
#include "lessons/claim_parts.h"
#include "support/surfaces.h"

#include <numbers>

namespace batten::test {

/// A scene as the class sees it, with the measurements that claims are made of.
struct Shown {
    Scene scene;
    Study whole{scene};
    CurveStudy study = whole.as<CurveStudy>() ? *whole.as<CurveStudy>() : CurveStudy();

    const Surface& surface() const { return *whole.surface(); }
    Vec at(double u, double v) const { return pointAt(surface(), u, v); }
    const Fit& fit() const { return study.requireFit(); }
    const Curve& curve() const { return fit().curve; }
    const Curve& pinned(std::size_t i) const { return study.pinned().at(i).fit.value().curve; }
    const Vec& point(std::size_t i) const { return fit().nodes.point(i); }
    std::size_t count() const { return scene.active().points.size(); }
    int degree() const { return curve().piece(0).degree(); }
    Vec control(int j) const { return curve().piece(0).control(j); }
    Tableau tableau() const { return tableauAt(fit(), curve().timeAt(scene.viewState.cursor)); }
    Join join() const { return joinAfter(curve(), 0); }
    bool uses(std::string_view method) const { return scene.active().settings.method == method; }
    double amplification() const { return study.amplification().value; }
    /// How far the nudge moves the curve at t, for its size.
    double response(double t) const {
        return norm(curve().at(t) - study.undisturbed()->curve.at(t)) / norm(scene.active().perturbation->offset);
    }

    template <class Edit>
    Shown after(Edit edit) const {
        Scene changed = scene;
        edit(changed);
        return {changed};
    }
    Shown withCount(std::size_t points) const {
        return after([&](Scene& s) { s.active().sample->count = int(points), regenerate(s); });
    }
    Shown withMethod(std::string_view method) const {
        return after([&](Scene& s) { s.active().settings.method = method; });
    }
    Shown withDegree(int wanted) const {
        return after([&](Scene& s) { s.active().settings = with(s.active().settings, {{"degree", wanted}}); });
    }
    Shown withSpacing(Spacing spacing) const {
        return after([&](Scene& s) { chooseSpacing(s, nullptr, spacing); });
    }
};

/// What one wording of a step asserts, in mathematics. It must hold whenever those words are on the screen.
struct Claim {
    std::string_view lesson;
    /// The step from 1; and 0 for its own words and its question, or k for its k-th variant.
    std::size_t step, words;
    /// Its parts are written with THAT and NEAR, so that a false one says what it found.
    bool (*holds)(const Shown&);
};

std::span<const Claim> polynomialClaims();
std::span<const Claim> splineClaims();
std::span<const Claim> bSplineClaims();
std::span<const Claim> analysisClaims();
std::span<const Claim> answerClaims();
std::span<const Claim> invarianceClaims();
std::span<const Claim> surfaceClaims();

inline Scene stepOf(std::string_view lesson, std::size_t number) {
    return loadLesson(lesson).steps.at(number - 1).scene;
}

/// The largest value at 201 even steps.
template <class Function>
double largest(double t0, double t1, Function f) {
    double most = -infinity;
    for (std::size_t k = 0; k <= 200; ++k)
        most = std::max(most, f(evenlySpaced(t0, t1, k, 201)));
    return most;
}

/// Between two curves, at equal fractions of their ranges.
inline double gap(const Curve& a, const Curve& b) {
    return largest(0, 1, [&](double s) { return norm(a.at(a.timeAt(s)) - b.at(b.timeAt(s))); });
}

inline bool meetsPoints(const Shown& s) {
    return forAll(0, s.fit().nodes.size(),
                  [&](std::size_t i) { return NEAR(s.curve().at(s.fit().nodes.t[i]), s.point(i)); });
}

inline bool isInterpolant(const Shown& s) {
    return THAT(s.curve().pieceCount() == 1) && THAT(std::size_t(s.degree()) + 1 == s.fit().nodes.size()) &&
           THAT(meetsPoints(s));
}

inline bool everyJoinIs(const Curve& curve, int Join::*order, int least) {
    return forAll(0, joinCount(curve), [&](std::size_t i) { return THAT(joinAfter(curve, i).*order >= least); });
}

inline bool constructsItsPoint(const Shown& s) {
    const double t = s.curve().timeAt(s.scene.viewState.cursor);
    const Tableau tableau = s.tableau();
    return THAT(norm((tableau.holdsDifferences() ? newtonSums(tableau, t).back() : tableau.columns.back()[0]) -
                     s.curve().at(t)) < 1e-6);
}

/// In every direction, some Bézier point lies at least as far out as the curve does.
inline bool staysInHull(const Shown& s) {
    return forAll(0, 24, [&](std::size_t k) {
        const Vec way(std::cos(0.27 * k), std::sin(0.27 * k), 0);
        double furthest = -infinity;
        for (const Vec& control : s.curve().piece(0).controls())
            furthest = std::max(furthest, glm::dot(control, way));
        return THAT(largest(s.curve().start(), s.curve().end(),
                            [&](double t) { return glm::dot(s.curve().at(t), way); }) <= furthest + 1e-9);
    });
}

/// By looking for two segments that cross, and so independently of loopCount.
inline bool crossesItself(const Curve& curve, double t0, double t1) {
    constexpr std::size_t count = 90;
    std::vector<Vec> p;
    for (std::size_t k = 0; k <= count; ++k)
        p.push_back(curve.at(evenlySpaced(t0, t1, k, count + 1)));
    const auto straddles = [&](std::size_t i, std::size_t j) {
        return glm::cross(p[i + 1] - p[i], p[j] - p[i]).z * glm::cross(p[i + 1] - p[i], p[j + 1] - p[i]).z < -1e-30;
    };
    return !forAll(0, count, [&](std::size_t i) {
        return forAll(i + 2, count, [&](std::size_t j) { return !straddles(i, j) || !straddles(j, i); });
    });
}

inline bool loops(const Curve& curve, std::size_t piece) {
    return crossesItself(curve, curve.piece(piece).t0, curve.piece(piece).t1);
}

} // namespace batten::test
