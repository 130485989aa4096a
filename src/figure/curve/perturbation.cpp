// This file draws what a nudge does: the largest movement, and the amplification.

#include "figure/curve/layers.h"
#include "figure/drawing/numbers.h"

#include <fmt/format.h>

namespace batten {

void drawPerturbation(Stage& stage, const CurveSubject& subject, const Rect& frame) {
    if (!subject.study.isPerturbed())
        return;
    const Fit& fit = subject.fit();
    const Perturbation& nudge = *subject.object.perturbation;
    const Peak peak = subject.study.amplification();
    const Color color = stage.theme.vermilion;
    const char letter = fit.method->has(FromAccelerations) ? 'a' : subject.derivation().letter;
    const bool footIsHeld = stage.scene.holdsBack(Held::Curve) && fit.method->has(FromAccelerations);
    stage.note({fit.joint(footIsHeld ? 0 : nudge.index)},
               fmt::format("{}_{{{}}} moved by {}", letter, nudge.index, rounded(norm(nudge.offset))), color, 10);

    if (stage.scene.holdsMeasures())
        return;
    const Vec before = subject.study.undisturbed()->curve.at(peak.t), after = fit.curve.at(peak.t);
    stage.line(before, after, stage.pen.stroke(stage.theme.ink, 2), Labels::curve);
    for (const Vec& end : {before, after})
        stage.marker(end, Marker::Disc, 3, stage.theme.ink);
    stage.note({after, before, blend(before, after, 0.5)},
               "curve moves " + rounded(peak.value * norm(nudge.offset)), stage.theme.ink);
    drawAmplification(stage, frame, peak.value);
}

} // namespace batten
