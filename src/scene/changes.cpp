#include "scene/changes.h"

#include "curves/fitting/method.h"

namespace batten {
namespace {

void compareData(Changes& changes, const Scene& start, const Scene& now) {
    changes.set(Change::Count, start.points.size() != now.points.size());
    changes.set(Change::Space, start.points.spatial != now.points.spatial);
    if (start.sample && now.sample && start.sample->shape == now.sample->shape) {
        changes.set(Change::Noise, start.sample->noise != now.sample->noise ||
                                       (now.sample->noise > 0 && start.sample->seed != now.sample->seed));
        return;
    }
    PointSet points = now.points;
    points.times = start.points.times;
    points.names = start.points.names;
    changes.set(Change::Points, points != start.points);
}

void compareSettings(Changes& changes, const CurveSettings& a, const CurveSettings& b) {
    const bool onePolynomial =
        methodNamed(a.method).isInterpolatingPolynomial() && methodNamed(b.method).isInterpolatingPolynomial();
    changes.set(onePolynomial ? Change::Form : Change::Method, a.method != b.method);
    changes.set(Change::Parameters, a.normalize != b.normalize || a.chordExponent() != b.chordExponent() ||
                                        (!a.chordExponent() && a.spacing != b.spacing));
    changes.set(Change::Degree, a.degree != b.degree || a.pieceDegree != b.pieceDegree);
    CurveSettings withOtherEnds = a;
    withOtherEnds.ends = b.ends;
    changes.set(Change::Ends, a.closed != b.closed || usableSettings(withOtherEnds).ends != usableSettings(a).ends);
    changes.set(Change::Shape, a.tension != b.tension || a.continuity != b.continuity || a.bias != b.bias);
}

void compareCurves(Changes& changes, const Scene& start, const Scene& now) {
    // Pinned curves that share the live one's parameters are as they were when they follow it.
    Scene followed = start;
    followed.curve = now.curve;
    std::vector<CurveSettings> before = followed.pinnedCurves(), after = now.pinnedCurves();
    CurveSettings live = now.curve;
    if (before != after) {
        before.push_back(start.curve);
        after.push_back(now.curve);
        if (start.sharedParameters) {
            before.back().spacing = now.curve.spacing;
            before.back().alpha = now.curve.alpha;
        }
        const bool swapped = std::is_permutation(before.begin(), before.end(), after.begin(), after.end());
        changes.set(swapped ? Change::Order : Change::Pinned, true);
        live = swapped ? before.back() : live;
    }
    compareSettings(changes, start.curve, live);
    if (start.sharedParameters != now.sharedParameters)
        changes.set(Change::Pinned, true);
    if (start.curve.spacing == Spacing::Given && start.points.times != now.points.times)
        changes.set(Change::Parameters, true);
}

void compareNudges(Changes& changes, const Scene& start, const Scene& now) {
    const std::optional<Perturbation>&a = start.perturbation, &b = now.perturbation;
    // The middle point stays the middle point when there are more.
    const bool samePoint =
        a && b && (a->index == start.points.size() / 2 ? b->index == now.points.size() / 2 : a->index == b->index);
    changes.set(Change::Moved, (a || b) && !samePoint);
    changes.set(Change::Nudge, (a || b) && !(a && b && a->offset == b->offset));
}

} // namespace

Changes changesBetween(const Scene& start, const Scene& now) {
    Changes changes;
    compareData(changes, start, now);
    compareCurves(changes, start, now);
    compareNudges(changes, start, now);
    Overlays shown = now.overlays;
    shown.set(Overlay::Labels, true);
    shown.set(Overlay::Grid, true);
    changes.set(Change::Show, !shown.hasAll(start.overlays) || start.arrowDivisor != now.arrowDivisor ||
                                  (now.columns && now.columns < start.columns.value_or(*now.columns + 1)));
    changes.set(Change::Speed, start.constantSpeed != now.constantSpeed);
    return changes;
}

} // namespace batten
