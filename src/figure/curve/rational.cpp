// A rational curve on the canvas: its weights, its conic, and the polynomial curve in space that casts it.

#include "curves/analysis/conic.h"
#include "curves/geometry/bezier.h"
#include "figure/curve/layers.h"
#include "figure/curve/stems.h"
#include "figure/numbers.h"
#include "scene/curve/weights.h"

#include <fmt/format.h>

namespace batten {
namespace {

constexpr std::size_t mostStems = 40, mostLifted = 60;

bool showsOwn(const CurveSubject& subject, Overlay overlay) {
    if (overlay == Overlay::Projection)
        return subject.object.showsProjection() && subject.study.hasShape();
    return subject.scene.shows(overlay) && offers(*subject.fit().method, overlay) && subject.study.hasShape();
}

void drawStem(Stage& stage, const CurveSubject& subject, std::size_t row, bool named) {
    const Weighted control = subject.fit().knots.points.weighted(row);
    const std::optional<Vec2> foot = stage.camera.project(control.point);
    if (!foot)
        return;
    const double length = stemLength(control.weight / usualWeight(subject.object.points));
    // A stem that would leave the picture stops at its edge, so that it can still be held.
    const double top =
        std::min(stage.camera.viewport.low.y + stage.pen.pixels(10), foot->y - stage.pen.pixels(shortestStem));
    const Vec2 end(foot->x, std::max(foot->y - stage.pen.pixels(length), top));
    const Vec tip = stage.camera.unproject(end, control.point);
    const Focus focus{Focus::Kind::Weight, row};
    const Color color = stage.theme.purple;
    stage.line(control.point, tip, stage.pen.stroke(color, 2.4), 3);
    stage.marker(tip, Marker::Ring, 6, color, {}, subject.focus == focus);
    stage.pen.hotspot({Rect::around(end, Vec2(stage.pen.pixels(10))), focus, {}, 1 / stage.pen.pixels(1)});
    if (named || subject.focus == focus)
        stage.note({tip}, fmt::format("w_{{{}}} = {}", row, rounded(control.weight)), color,
                   subject.focus == focus ? Labels::essential : 6);
}

Curve liftedCurve(const Curve& curve, const Lift& lift) {
    auto block = std::make_shared<PieceBlock>();
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        std::vector<Vec> controls;
        for (const Weighted& control : curve.piece(i).weightedControls())
            controls.push_back(lift(control));
        block->addBezier(curve.piece(i).t0, curve.piece(i).t1, controls);
    }
    return Curve({block});
}

/// From the origin through a point of the plane and its lifted twin, as far as the further of the two.
void drawRay(Stage& stage, const Lift& lift, const Vec& flat, const Vec& lifted, const Stroke& stroke, int weight) {
    stage.line(lift.origin, lifted.z > flat.z ? lifted : flat, stroke, weight);
}

} // namespace

void drawWeights(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t allNamed = 4, mostNamed = 14;
    if (!showsOwn(subject, Overlay::Weights))
        return;
    Dots dots(stage);
    if (dots.rows.size() > mostStems)
        dots.rows.clear();
    dots.keep(stage.scene.outlook.selected);
    const PointSet& points = subject.fit().knots.points;
    for (const std::size_t row : dots.rows)
        if (row < points.size()) // a closed curve may have passed over its last
            drawStem(stage, subject, row,
                     dots.rows.size() <= allNamed ||
                         (dots.rows.size() <= mostNamed && points.weighted(row).weight != usualWeight(points)));
}

void drawConic(Stage& stage, const CurveSubject& subject) {
    constexpr std::array names{"straight line", "circle", "ellipse", "parabola", "hyperbola"};
    const Curve& curve = subject.fit().curve;
    const Piece piece = curve.piece(curve.pieceIndexAt(subject.t()));
    if (!showsOwn(subject, Overlay::Conic) || piece.degree() != 2)
        return;
    const Color color = subject.curveColor();
    for (const Curve& part : restOfConic(piece))
        stage.curve({part, stage.camera, stage.pen.stroke(color.toward(stage.theme.paper, 0.35), 2.2, {5, 8})}, 3);
    // Places at even steps along the arc, whatever the weights of its ends.
    const auto along = [&](double u) {
        const Weighted middle{piece.control(1), shapeFactor(piece)};
        return blend(blend({piece.start(), 1}, middle, u), blend(middle, {piece.end(), 1}, u), u).point;
    };
    stage.note({along(0.5), along(0.3), along(0.7), along(0.15), along(0.85)}, names[std::size_t(conicOf(piece))],
               color);
}

void drawProjection(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t rays = 32;
    const Fit& fit = subject.fit();
    if (!subject.object.showsProjection() || !subject.study.hasShape() || fit.knots.size() > mostLifted)
        return;
    const Theme& theme = stage.theme;
    const Box box = subject.study.pointIndex().bounds();
    const Lift lift(subject.object.points, box);
    const Curve lifted = liftedCurve(fit.curve, lift);
    // The plane w = 1, a little larger than the points.
    const Vec margin = -0.3 * lift.origin.z * Vec(1, 1, 0);
    const Box plane{box.low - margin, box.high + margin};
    stage.polygon({plane.corner(0), plane.corner(1), plane.corner(3), plane.corner(2)}, theme.sky.withAlpha(0.12));
    stage.note({plane.corner(0), plane.corner(1), plane.corner(2), plane.corner(3)},
               "plane w = " + rounded(lift.unitWeight), theme.muted, 4);
    const auto ray = [&](double t, const Stroke& stroke, int weight) {
        drawRay(stage, lift, fit.curve.at(t), lifted.at(t), stroke, weight);
    };
    for (std::size_t k = 0; k <= rays; ++k)
        ray(fit.curve.timeAt(double(k) / rays), stage.pen.stroke(theme.orange.toward(theme.paper, 0.68), 1.1), 0);
    for (std::size_t i = 0; i < fit.knots.size(); ++i) {
        const Weighted control = fit.knots.points.weighted(i);
        drawRay(stage, lift, control.point, lift(control), stage.pen.stroke(theme.muted, 1.3, {3, 6}), 1);
        if (i < fit.knots.intervals())
            stage.line(lift(control), lift(fit.knots.points.weighted(fit.knots.wrapped(i + 1))),
                       stage.pen.stroke(theme.orange, 1.7));
        if (control.weight != lift.unitWeight)
            stage.marker(lift(control), Marker::Square, 6, theme.orange);
    }
    stage.curve({lifted, stage.camera, stage.pen.stroke(theme.orange, 0.85 * subject.style.curveWidth)},
                Labels::curve);
    ray(subject.t(), stage.pen.stroke(theme.ink, 1.7), 1);
    stage.marker(lifted.at(subject.t()), Marker::Disc, 6.5, theme.orange);
    stage.marker(lift.origin, Marker::Disc, 6, theme.ink);
    stage.note({lift.origin}, "origin", theme.ink);
    stage.note({lifted.at(lifted.timeAt(0.5)), lifted.at(lifted.timeAt(0.3)), lifted.at(lifted.timeAt(0.7))},
               "polynomial", theme.orange, 6);
}

} // namespace batten
