// The B-spline of degree p whose control points are the data, and the same with weights:
//
//     x(t) = Σ Nᵢᵖ(t) dᵢ          x(t) = Σ Nᵢᵖ(t) wᵢ dᵢ / Σ Nᵢᵖ(t) wᵢ
//
// cox_de_boor.cpp has the basis, de_boor.cpp finds a point, and boehm.cpp inserts a knot.

#include "curves/methods/b_spline.h"

#include "curves/methods/de_boor.h"
#include "curves/support/error.h"

namespace batten {
namespace {

constexpr auto knotRuleNames = std::to_array({knotRules[0].name, knotRules[1].name});

bool closes(const Settings& settings, std::size_t count) {
    return settings.closed && count >= fewestClosed;
}

/// A closed spline takes its points round as often as its degree needs.
std::size_t pointsToSpare(const Settings& settings, std::size_t count) {
    return closes(settings, count) ? limits::points : count;
}

std::string splineShortfall(const Problem& problem) {
    const std::size_t count = problem.nodes.size();
    if (problem.settings.closed && count < fewestClosed)
        return fmt::format("A closed B-spline needs {} points, and has only {}.", fewestClosed, count);
    return degreeShortfall(problem.settings, pointsToSpare(problem.settings, count), "points");
}

KnotVector knotVectorFor(const Problem& problem) {
    const Settings& settings = problem.settings;
    const std::size_t count = problem.nodes.size();
    const int degree = splineDegreeFor(settings, pointsToSpare(settings, count));
    const bool closed = closes(settings, count);
    const SettingValue value = settings.get(knotsSetting);
    const auto* list = std::get_if<NumberList>(&value);
    if (!list)
        return {knotRuleOf(settings), count, degree, closed};
    // A list is for one degree, so nothing less will do.
    if (const std::string shortfall = splineShortfall(problem); !shortfall.empty())
        throw Error(shortfall);
    if (const BSpline* before = problem.previous ? problem.previous->spline() : nullptr) {
        const KnotVector& checked = before->knots;
        if (!list->empty() && checked.listed() == *list && checked.pointCount() == count &&
            checked.degree() == degree && checked.closed() == closed)
            return checked;
    }
    return {*list, count, degree, closed};
}

Curve fitBSpline(const Problem& problem) {
    return curveOf({knotVectorFor(problem), problem.nodes.points.positions, {}}, problem.previous);
}

Curve fitNurbs(const Problem& problem) {
    const PointSet& points = problem.nodes.points;
    return curveOf({knotVectorFor(problem), points.positions, points.weights}, problem.previous);
}

std::optional<int> highestSplineDegree(const PointSet& points, const Settings& settings, const Fit* /*fit*/) {
    return std::clamp(int(pointsToSpare(usableSettings(settings), points.size())) - 1, 1, limits::splineDegree);
}

} // namespace

constinit const Setting knotsSetting{
    .name = "knots",
    .label = "Knots",
    .help = "The knot vector",
    .range = ChoiceRange{knotRules, knotRuleNames, true},
    .initial = knotRules[0].name,
};

KnotVector::Rule knotRuleOf(const Settings& settings) {
    return settings.get(knotsSetting) == knotsSetting.usual() ? KnotVector::Rule::Clamped
                                                              : KnotVector::Rule::Uniform;
}

NumberList listedKnots(const Settings& settings) {
    const SettingValue value = settings.get(knotsSetting);
    const auto* list = std::get_if<NumberList>(&value);
    return list ? *list : NumberList();
}

Setting splineDegreeSetting() {
    Setting setting = degreeSetting("Degree", 1, highestSplineDegree);
    std::get<NumberRange>(setting.range).inUse = [](const Fit& fit) { return fit.curve.highestDegree(); };
    return setting;
}

int splineDegreeFor(const Settings& settings, std::size_t mostPoints) {
    const int highest = std::clamp(int(mostPoints) - 1, 1, limits::splineDegree);
    return std::clamp(int(settings.number(splineDegreeSetting())), 1, highest);
}

std::string degreeShortfall(const Settings& settings, std::size_t mostPoints, std::string_view ofWhat) {
    const auto degree = int(settings.number(splineDegreeSetting()));
    if (degree < 1 || degree > limits::splineDegree)
        return fmt::format("The degree of a B-spline is from 1 to {}, and not {}.", limits::splineDegree, degree);
    if (std::size_t(degree) >= mostPoints)
        return fmt::format("A B-spline of degree {} needs {} {}, and has only {}.", degree, degree + 1, ofWhat,
                           mostPoints);
    return {};
}

Method bSplineMethod() {
    return {
        .name = "b-spline",
        .title = "B-spline",
        .family = knotsFamily,
        .formula = "x(t) = Σ N_{i}^{p}(t) d_{i}",
        .summary = "Each point steers only the spans near it.",
        .makes = CurveRule{fitBSpline, &deBoorForm, nullptr, splineShortfall},
        .traits = Linear | ControlPoints | OnKnots | JoinsC2,
        .settings = {splineDegreeSetting(), knotsSetting, closedSetting},
        .handles = {Handle::Points, Handle::Knots},
        .derivation = {.scheme = &deBoorScheme, .system = System::SplinePiece, .letter = 'd'},
    };
}

Method nurbsMethod() {
    Method method = bSplineMethod();
    method.name = "nurbs";
    method.title = "NURBS";
    method.formula = "x(t) = Σ N_{i}^{p}(t) w_{i} d_{i} / (Σ N_{i}^{p}(t) w_{i})";
    method.summary = "A B-spline whose points have weights. Pull a stem up, and its point draws the curve nearer.";
    std::get<CurveRule>(method.makes).fit = fitNurbs;
    method.traits |= Rational;
    method.handles.set(Handle::Weights, true);
    return method;
}

} // namespace batten
