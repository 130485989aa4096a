// This overlay shows that a flat rational curve is the shadow of a polynomial curve in space.

#include "figure/curve/subject.h"
#include "figure/drawing/numbers.h"
#include "scene/curve/weights.h"

namespace batten {
namespace {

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

/// Draws a line from the origin through a point of the plane and its lifted twin, as far as the further of the two.
void drawRay(Stage& stage, const Lift& lift, const Vec& flat, const Vec& lifted, const Stroke& stroke, int weight) {
    stage.line(lift.origin, lifted.z > flat.z ? lifted : flat, stroke, weight);
}

void drawProjection(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t rays = 32, mostLifted = 60;
    const Fit& fit = subject.fit();
    if (fit.nodes.size() > mostLifted)
        return;
    const Theme& theme = stage.theme;
    const Box box = subject.study.pointIndex().bounds();
    const Lift lift(subject.object.points, box);
    const Curve lifted = liftedCurve(fit.curve, lift);
    // The plane w = 1 is drawn a little larger than the points.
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
    for (std::size_t i = 0; i < fit.nodes.size(); ++i) {
        const Weighted control = fit.nodes.points.weighted(i);
        drawRay(stage, lift, control.point, lift(control), stage.pen.stroke(theme.muted, 1.3, {3, 6}), 1);
        if (i < fit.nodes.intervals())
            stage.line(lift(control), lift(fit.nodes.points.weighted(fit.nodes.wrapped(i + 1))),
                       stage.pen.stroke(theme.orange, 1.7));
        if (control.weight != lift.unitWeight)
            stage.marker(lift(control), Marker::Square, 6, theme.orange);
    }
    stage.curve(lifted, stage.pen.stroke(theme.orange, 0.85 * stage.curveWidth), Labels::curve);
    ray(subject.t(), stage.pen.stroke(theme.ink, 1.7), 1);
    stage.marker(lifted.at(subject.t()), Marker::Disc, 6.5, theme.orange);
    stage.marker(lift.origin, Marker::Disc, 6, theme.ink);
    stage.note({lift.origin}, "origin", theme.ink);
    stage.note({lifted.at(lifted.timeAt(0.5)), lifted.at(lifted.timeAt(0.3)), lifted.at(lifted.timeAt(0.7))},
               "polynomial", theme.orange, 6);
}

} // namespace

extern const Overlay projectionOverlay{.name = overlay::projection,
                                       .title = "As a projection from space",
                                       .suits = [](const Object& object) { return object.canBeProjected(); },
                                       .draw = onCurve<drawProjection>,
                                       .pass = Pass::UnderShape,
                                       .order = 20,
                                       .followsCursor = true,
                                       .reveals = Reveals::PointAtCursor,
                                       .isUsual = true};

} // namespace batten
