// This file draws what a nudge does to a surface: the largest movement, and the amplification.

#include "figure/canvas/layers.h"
#include "figure/surface/subject.h"

namespace batten {

void drawNudge(Stage& stage, const SurfaceStudy& study, const Rect& frame) {
    const Object& object = stage.scene.active();
    assert(study.surface() && object.nudge());
    const Perturbation& nudge = *object.nudge();
    const Vec moved = study.nets().points[nudge.index];
    const Theme& theme = stage.theme;
    stage.line(moved - nudge.offset, moved, stage.pen.stroke(theme.vermilion, 2.4));
    stage.marker(moved, Marker::Disc, 9, theme.vermilion);
    stage.note({moved},
               fmt::format("{} moved by {}", controlName(object, study, nudge.index), rounded(norm(nudge.offset))),
               theme.vermilion, 10);
    if (stage.scene.holdsMeasures())
        return;
    const Influence& influence = *study.influenceOf(nudge.index);
    if (stage.scene.shows(overlay::undisturbed)) {
        Nets undisturbed = study.nets();
        undisturbed.points = object.points.positions;
        for (const int direction : {0, 1})
            stage.curve(construct(undisturbed, influence.peak, direction).across,
                        stage.pen.stroke(theme.ink, 2.4, {4, 7}));
    }
    const Vec after = study.surface()->at(influence.peak),
              before = after - influence.at(influence.peak) * nudge.offset;
    stage.line(before, after, stage.pen.stroke(theme.ink, 2), Labels::curve);
    for (const Vec& end : {before, after})
        stage.marker(end, Marker::Disc, 3.5, theme.ink);
    stage.note({after, before}, "surface moves " + rounded(influence.largest * norm(nudge.offset)), theme.ink);
    // The number goes in the corner, where a surface is least likely to be.
    const Rect corner{{frame.high.x - stage.pen.pixels(280), frame.low.y},
                      {frame.high.x, frame.low.y + stage.pen.pixels(130)}};
    drawAmplification(stage, corner.within(frame), influence.largest);
}

extern const Overlay undisturbedSurfaceOverlay{.name = overlay::undisturbed,
                                               .title = "Undisturbed surface",
                                               .suits = isSurface,
                                               .sections = {Section::Perturbation}};

} // namespace batten
