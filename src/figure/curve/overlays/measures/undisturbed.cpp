// This overlay draws the curve as it was before the nudge.

#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawUndisturbed(Stage& stage, const CurveSubject& subject) {
    if (subject.study.isPerturbed())
        stage.curve(subject.study.undisturbed()->curve, stage.pen.stroke(stage.theme.muted, 2.4, {4, 7}));
}

} // namespace

extern const Overlay undisturbedOverlay{.name = overlay::undisturbed,
                                        .title = "Undisturbed curve",
                                        .suits = isCurve,
                                        .draw = onCurve<drawUndisturbed, 1>,
                                        .pass = Pass::UnderShape,
                                        .order = 1,
                                        .sections = {Section::Perturbation}};

} // namespace batten
