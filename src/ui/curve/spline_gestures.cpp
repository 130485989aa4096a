#include "figure/curve/stems.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "ui/curve/spline.h"

namespace batten {
namespace {

using Kind = Focus::Kind;

/// To the largest power of ten that is no more than `resolution`.
double roundedToStep(double value, double resolution) {
    const double digit = std::pow(10, std::floor(std::log10(resolution)));
    const double round =
        digit < 1 ? std::round(value / digit) / std::round(1 / digit) : std::round(value / digit) * digit;
    return std::isfinite(round) ? round : value;
}

/// A round value, unless another knot is within reach.
double settledKnot(const KnotVector& knots, long moved, double value, double perPixel, double reach) {
    double best = roundedToStep(value, 3 * perPixel);
    reach *= perPixel;
    // Knots beyond a hundred others are far outside the plot.
    for (long i = std::max(moved - 100, 0L); i < std::min(moved + 100, knots.size()); ++i) {
        if (std::abs(knots[i] - value) < reach) {
            reach = std::abs(knots[i] - value);
            best = knots[i];
        }
    }
    return best;
}

Drag knotDrag(const KnotVector& knots, const Hotspot& spot) {
    const auto i = long(spot.focus.index);
    if (!canMoveKnot(knots, i))
        return {};
    return [knots, spot, i](Ui& ui, const Vec2& moved) {
        Focus held = spot.focus;
        const Fit* fit = ui.work.fit();
        if (!fit || !fit->ownSpline() || fit->nodes.size() != knots.pointCount()) // a key has changed the curve
            return Focus{};
        held.t = settledKnot(knots, i, knots[i] + moved.x * spot.perPixel, spot.perPixel, ui.kit.pixels(9));
        moveKnot(ui.scene(), knots, i, held.t);
        ui.scene().show(overlay::joins, true);
        return held;
    };
}

Drag weightDrag(const PointSet& points, const Hotspot& spot) {
    constexpr double lightest = 0.01, heaviest = 1e6, snap = 2.5; // the last in points
    const std::size_t row = spot.focus.index;
    const double usual = usualWeight(points), start = stemLength(points.weighted(row).weight / usual);
    return [=](Ui& ui, const Vec2& moved) {
        const Fit* fit = ui.work.study().undisturbed();
        if (!fit || row >= ui.object().points.size())
            return Focus{};
        const double length =
            std::clamp(start - moved.y * spot.perPixel, stemLength(lightest), stemLength(heaviest));
        const double within = std::min(ratioOfStem(length + snap) / ratioOfStem(length), 1.2);
        setWeight(ui.scene(), fit, row, tidyWeight(*fit, row, usual * ratioOfStem(length), within));
        return spot.focus;
    };
}

} // namespace

Drag dragOf(Workspace& work, const Hotspot& spot) {
    const Fit* fit = work.fit();
    if (fit && spot.focus.kind == Kind::Knot && fit->ownSpline())
        return knotDrag(fit->ownSpline()->knots, spot);
    if (fit && spot.focus.kind == Kind::Weight && spot.focus.index < work.object().points.size())
        return weightDrag(work.object().points, spot);
    return {};
}

void insertKnotNear(Ui& ui, double t, const Hotspot* line) {
    const Fit* fit = ui.work.study().undisturbed();
    if (!fit || !fit->ownSpline())
        return;
    const Curve curve = fit->curve;
    const Piece piece = curve.piece(curve.pieceIndexAt(t));
    const auto isNear = [&](double knot) {
        if (line)
            return std::abs(curve.fractionAt(knot) - curve.fractionAt(t)) * line->rect.width() <
                   ui.kit.pixels(6) * (line->ends.y - line->ends.x);
        const auto ends = ui.canvas.camera.project(curve.at(knot), curve.at(t));
        return ends && glm::distance(ends->first, ends->second) < ui.kit.pixels(6);
    };
    const double nearer = t - piece.t0 < piece.t1 - t ? piece.t0 : piece.t1;
    const double round = roundedToStep(t, (piece.t1 - piece.t0) / 50);
    insertKnots(ui.scene(), *curve.spline(),
                {isNear(nearer)                         ? nearer
                 : round > piece.t0 && round < piece.t1 ? round
                                                        : t});
}

void insertKnotAtCursor(Workspace& work) {
    const Curve curve = work.study().undisturbed()->curve;
    assert(curve.spline());
    insertKnots(work.scene(), *curve.spline(), {curve.cursorAt(work.scene().viewState.cursor)});
}

void refineSpline(Workspace& work) {
    assert(work.study().undisturbed()->curve.spline());
    refineKnots(work.scene(), *work.study().undisturbed()->curve.spline(), 1);
}

} // namespace batten
