// This overlay draws the velocity and the acceleration at t as arrows.
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawVelocityAndAcceleration(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const double t = subject.t(), range = fit.curve.end() - fit.curve.start();
    // One scale serves the whole curve, so that a jump at a join is seen as a jump.
    const double step = range / (2.0 * double(fit.turnCount()));
    const Vec at = fit.curve.at(t);
    for (const int order : {1, 2}) {
        const Vec tip = at + fit.curve.at(t, order, step) / double(order);
        const Color color = order == 1 ? stage.theme.green : stage.theme.purple;
        stage.arrow(at, tip, stage.pen.stroke(color, 3));
        stage.name(tip, subject.isGraph() ? (order == 1 ? "y′" : "y″") : order == 1 ? "v" : "a", color, 6);
    }
}

} // namespace

extern const Overlay vectorsOverlay{.name = overlay::vectors,
                                    .title = "Velocity and acceleration",
                                    .suits = isCurve,
                                    .draw = onCurve<drawVelocityAndAcceleration>,
                                    .order = 13,
                                    .followsCursor = true,
                                    .reveals = Reveals::PointAtCursor};

} // namespace batten
