#include "scene/lesson/changes.h"

#include "curves/fitting/fit.h"
#include "curves/methods/b_spline.h"

namespace batten {
namespace {

void compareFunctions(Changes& changes, const Object& start, const Object& now) {
    const Sampling &a = *start.sample->function, &b = *now.sample->function;
    changes.set(Change::Function, a.formula != b.formula || a.low != b.low || a.high != b.high);
    changes.set(Change::Nodes, a.nodes != b.nodes || a.listed != b.listed);
    // Only a tangent can be edited without leaving the function.
    changes.set(Change::Points, start.sample == now.sample && start.points.tangents != now.points.tangents);
}

void compareData(Changes& changes, const Object& start, const Object& now) {
    changes.set(Change::Count, start.points.size() != now.points.size());
    changes.set(Change::Space, start.points.spatial != now.points.spatial);
    if (start.sample && now.sample && start.sample->preset == now.sample->preset) {
        changes.set(Change::Noise, start.sample->noise != now.sample->noise ||
                                       (now.sample->noise > 0 && start.sample->seed != now.sample->seed));
        if (start.sample->function && now.sample->function)
            compareFunctions(changes, start, now);
        return;
    }
    PointSet points = now.points;
    points.times = start.points.times;
    points.names = start.points.names;
    points.weights = start.points.weights;
    changes.set(Change::Weights, start.points.weights != now.points.weights);
    changes.set(Change::Points, points != start.points);
}

void compareSettings(Changes& changes, const Settings& a, const Settings& b) {
    const bool sameCurve = makeSameCurve(methodNamed(a.method), methodNamed(b.method));
    changes.set(sameCurve ? Change::Form : Change::Method, a.method != b.method);
    changes.set(Change::Parameters, a.normalize != b.normalize || a.chordExponent() != b.chordExponent() ||
                                        (!a.chordExponent() && a.spacing != b.spacing));
    Settings withOtherEnds = a;
    withOtherEnds.ends = b.ends;
    changes.set(Change::Ends, a.closed != b.closed || usableSettings(withOtherEnds).ends != usableSettings(a).ends);
    for (const Setting& setting : allSettings()) {
        if (setting.get || a.get(setting) == b.get(setting))
            continue;
        const auto* number = std::get_if<NumberRange>(&setting.range);
        if (setting.name.starts_with(knotsSetting.name))
            changes.set(Change::Knots, true);
        else if (number || !changes.has(Change::Count)) // more points bring their own grid
            changes.set(number && number->whole ? Change::Degree : Change::Shape, true);
    }
}

void compareCurves(Changes& changes, const Object& start, const Object& now) {
    // Pinned curves that share the live one's parameters are as they were when they follow it.
    Object followed = start;
    followed.settings = now.settings;
    std::vector<Settings> before = followed.pinnedCurves(), after = now.pinnedCurves();
    Settings live = now.settings;
    if (before != after) {
        before.push_back(start.settings);
        after.push_back(now.settings);
        if (start.properties.sharedParameters) {
            before.back().spacing = now.settings.spacing;
            before.back().alpha = now.settings.alpha;
        }
        const bool swapped = std::is_permutation(before.begin(), before.end(), after.begin(), after.end());
        changes.set(swapped ? Change::Order : Change::Pinned, true);
        live = swapped ? before.back() : live;
    }
    compareSettings(changes, start.settings, live);
    if (start.properties.sharedParameters != now.properties.sharedParameters)
        changes.set(Change::Pinned, true);
    if (start.settings.spacing == Spacing::Given && !now.function() && start.points.times != now.points.times)
        changes.set(Change::Parameters, true);
}

void compareNudges(Changes& changes, const Object& start, const Object& now) {
    const std::optional<Perturbation>&a = start.perturbation, &b = now.perturbation;
    // The middle point stays the middle point when there are more.
    const bool samePoint =
        a && b && (a->index == start.points.size() / 2 ? b->index == now.points.size() / 2 : a->index == b->index);
    changes.set(Change::Moved, (a || b) && !samePoint);
    changes.set(Change::Nudge, (a || b) && !(a && b && a->offset == b->offset));
}

/// Tells whether a B-spline has more control points, on more knots, for the same curve.
bool isRefinement(const Object& start, const Object& now) {
    constexpr std::size_t mostCompared = 5000;
    if (!start.method().handles.has(Handle::Knots) || now.settings.method != start.settings.method ||
        start.points.size() < 2 || now.points.size() <= start.points.size() || now.points.size() > mostCompared)
        return false;
    try {
        const Curve before = fitCurve(start.points, start.settings).curve,
                    after = fitCurve(now.points, now.settings).curve;
        const Box& box = before.blocks()[0]->bounds();
        const std::vector<double> times = after.stations(2 * after.highestDegree(), 8 * mostCompared);
        return before.start() == after.start() && before.end() == after.end() &&
               std::all_of(times.begin(), times.end(), [&](double t) {
                   return norm(before.at(t) - after.at(t)) <=
                          1e-10 * norm(box.size()) + 1e3 * epsilon * box.magnitude();
               });
    } catch (const Error&) {
        return false; // one of them has no curve
    }
}

Changes changesOfObject(const Object& start, const Object& now) {
    Changes changes;
    compareData(changes, start, now);
    compareCurves(changes, start, now);
    compareNudges(changes, start, now);
    if (isRefinement(start, now)) {
        for (const Change part : {Change::Points, Change::Count, Change::Knots, Change::Weights})
            changes.set(part, false);
        changes.set(Change::Inserted, true);
    }
    changes.set(
        Change::Show,
        !std::includes(now.overlays.begin(), now.overlays.end(), start.overlays.begin(), start.overlays.end()) ||
            start.properties.arrowDivisor != now.properties.arrowDivisor ||
            (now.properties.columns &&
             now.properties.columns < start.properties.columns.value_or(*now.properties.columns + 1)));
    changes.set(Change::Sweep, start.properties.sweep != now.properties.sweep);
    changes.set(Change::Speed, start.properties.constantSpeed != now.properties.constantSpeed);
    changes.set(Change::Objects, start.hidden != now.hidden);
    return changes;
}

} // namespace

Changes changesBetween(const Scene& start, const Scene& now) {
    Changes changes;
    changes.set(Change::Objects, start.objects.size() != now.objects.size());
    changes.set(Change::Active, start.objects.activeIndex() != now.objects.activeIndex());
    changes.set(Change::Show, start.shows(overlay::crossings) && !now.shows(overlay::crossings));
    for (const std::size_t k : start.objects.differences(now.objects))
        changes = changes | changesOfObject(start.objects[k], now.objects[k]);
    return changes;
}

} // namespace batten
