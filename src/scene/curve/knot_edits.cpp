#include "scene/curve/knot_edits.h"

#include "curves/fitting/fit.h"
#include "curves/methods/b_spline.h"
#include "curves/methods/boehm.h"
#include "curves/methods/spline_surface.h"
#include "scene/editing/edits.h"

namespace batten {
namespace {

/// Sets the knots. The degree goes with them, since it may have been lowered to suit the points.
void takeKnots(Settings& settings, const KnotVector& knots) {
    settings.set(knotsSetting, knots.toList());
    settings.set(splineDegreeSetting(), double(knots.degree()));
    settings.closed = knots.closed();
}

std::vector<double> withSpanAdded(const KnotVector& knots, std::size_t place) {
    const double step = (knots.end() - knots.start()) / double(knots.pieceCount());
    std::vector<double> values = knots.freeValues();
    // It goes after the last of any equal knots, and no further on than the last span.
    const double after = std::min(values[place], knots[knots.spanOf(knots.pieceCount() - 1)]);
    const auto later = std::upper_bound(values.begin(), values.end(), after);
    std::for_each(later, values.end(), [&](double& value) { value += step; });
    values.insert(later, after + step);
    return values;
}

} // namespace

void adoptSpline(Scene& scene, const BSpline& spline) {
    Object& object = scene.active();
    checkRoom(scene, spline.points.size(), object.points.size());
    for (std::size_t i = 0; i < spline.points.size(); ++i)
        checkMagnitude(spline.points[i]);
    object.points = {.positions = spline.points,
                     .weights = spline.weights,
                     .spatial = object.points.spatial,
                     .names = object.points.names};
    takeKnots(object.settings, spline.knots);
    if (object.settings.spacing == Spacing::Given)
        object.settings.spacing = Spacing::Uniform;
    if (object.settings.ends == Ends::Clamped)
        object.settings.ends.reset();
    object.sample.reset();
    scene.viewState.selected.reset();
    if (!object.method().handles.has(Handle::Knots) ||
        (!spline.weights.empty() && !object.method().has(Rational))) {
        object.pinned.clear();
        object.perturbation.reset();
        chooseMethod(scene, spline.weights.empty() ? "b-spline" : "nurbs");
    }
}

void setKnots(Scene& scene, const Setting& which, const NumberList& knots) {
    Settings settings = scene.active().settings;
    settings.set(which, knots);
    if (const auto* surface = std::get_if<SurfaceRule>(&scene.active().method().makes))
        surface->make(scene.active().points, usableSettings(settings));
    else
        fitCurve(scene.active().points, settings);
    scene.active().settings = settings;
}

bool canMoveKnot(const KnotVector& knots, long i) {
    return knots.closed() ? i > knots.degree() && i < knots.endIndex() : i >= 0 && i < knots.size();
}

void moveKnot(Scene& scene, const KnotVector& from, long i, double to) {
    assert(canMoveKnot(from, i));
    std::vector<double> values = from.freeValues();
    values.erase(values.begin() + (from.closed() ? i - from.degree() : i));
    if (from.closed()) {
        to = std::clamp(to, from.start(), from.end());
    } else if (from[i] > from.start() && from[i] < from.end()) {
        // An inner knot stops short of an end, which it would overfill or carry along.
        const double margin = (from.end() - from.start()) / 100;
        to = std::clamp(to, std::min(from.start() + margin, from[i]), std::max(from.end() - margin, from[i]));
    }
    values.insert(std::upper_bound(values.begin(), values.end(), to), to);
    takeKnots(scene.active().settings, KnotVector::ofFreeValues(values, from.degree(), from.closed()));
}

void insertKnots(Scene& scene, const BSpline& spline, std::vector<double> times) {
    adoptSpline(scene, withKnots(spline, std::move(times)));
}

void refineKnots(Scene& scene, BSpline spline, int rounds) {
    const double added = double(spline.knots.pieceCount()) * (std::ldexp(1, rounds) - 1);
    checkRoom(scene, spline.points.size() + std::size_t(std::min(added, double(limits::points))),
              scene.active().points.size());
    for (int round = 0; round < rounds; ++round)
        spline = refined(spline);
    adoptSpline(scene, spline);
}

void matchKnotsToPoints(Object& object, std::size_t row, std::size_t countBefore) {
    Settings& settings = object.settings;
    const NumberList list = listedKnots(settings);
    if (list.empty())
        return;
    forgetListedKnots(settings);
    const int degree = splineDegreeFor(settings, limits::points);
    const std::size_t count = object.points.size(), p = std::size_t(degree);
    if (std::min(count, countBefore) < (settings.closed ? fewestClosed : p + 1))
        return;
    try {
        const KnotVector knots(list, countBefore, degree, settings.closed);
        // Find the knot in the middle of that point's support, as a place among the free values.
        const std::size_t first = settings.closed ? 0 : p;
        const std::size_t place = std::clamp(row + (p + 1) / 2, p, std::size_t(knots.endIndex()) - 1) - p + first;
        std::vector<double> values = count > countBefore ? withSpanAdded(knots, place) : knots.freeValues();
        // The last span goes with the last point, which undoes adding one.
        if (count < countBefore && row == count && !settings.closed && place > first)
            for (std::size_t i = place + 1; i < values.size(); ++i)
                values[i] = shortestWithin(values[i] - (values[place] - values[place - 1]),
                                           2 * epsilon * std::abs(values[i]));
        if (count < countBefore)
            values.erase(values.begin() + std::ptrdiff_t(std::max(place, first + 1)));
        takeKnots(settings, KnotVector::ofFreeValues(values, degree, settings.closed));
    } catch (const Error&) {
        return; // the list did not suit the points, so the rule stays
    }
}

void forgetListedKnots(Settings& settings) {
    for (const Setting* knots : {&knotsSetting, &directionKnotsSettings.front(), &directionKnotsSettings.back()})
        if (std::holds_alternative<NumberList>(settings.get(*knots)))
            settings.set(*knots, knots->usual());
}

void forgetOutdatedKnots(Settings& settings, const Setting& changed) {
    const bool inBoth = changed.name == gridSetting.name || changed.name == knotsSetting.name;
    const bool degree = changed.name == splineDegreeSetting().name;
    if (degree || changed.name == closedSetting.name)
        if (std::holds_alternative<NumberList>(settings.get(knotsSetting)))
            settings.set(knotsSetting, knotsSetting.usual());
    if (inBoth || degree)
        settings.set(directionKnotsSettings[0], {});
    if (inBoth || changed.name == degreeInVSetting.name || (degree && settings.number(degreeInVSetting) == 0))
        settings.set(directionKnotsSettings[1], {});
}

} // namespace batten
