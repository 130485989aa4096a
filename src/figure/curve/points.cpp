#include "figure/curve/layers.h"
#include "figure/curve/names.h"
#include "scene/editing/handles.h"

namespace batten {

void drawPoints(Stage& stage, const CurveSubject& subject) {
    const Object& object = subject.object;
    const Fit* fit = subject.study.fit();
    const Focus& focus = subject.focus;
    const bool computed = !pointsAreHandles(object);
    std::optional<std::size_t> nudged;
    if (subject.study.isPerturbed() && !computed)
        nudged = fit->nodes.rowOf(object.perturbation->index);
    Dots dots(stage);
    if (computed && object.points.size() <= Dots::most) // they are not where the data has them
        for (dots.rows.clear(); dots.rows.size() < object.points.size();)
            dots.rows.push_back(dots.rows.size());
    dots.keep(stage.scene.viewState.selected);
    dots.keep(nudged);
    dots.keep(focus.kind == Focus::Kind::Point ? std::optional(focus.index) : std::nullopt);

    if (computed && stage.scene.holdsBack(Held::Curve) && object.points.size() > 0)
        dots.rows = {0}; // the rest lie on the curve
    for (const std::size_t row : dots.rows) {
        Vec at = object.points.positions[row];
        if (const auto node = fit && (row == nudged || computed) ? fit->nodes.nodeOf(row) : std::nullopt)
            at = fit->joint(*node);
        const bool onNumberLine = fit && focus.kind == Focus::Kind::Node && focus.index < fit->nodes.size() &&
                                  fit->nodes.rowOf(focus.index) == row;
        const bool isChosen =
            row == stage.scene.viewState.selected || focus.is(Focus::Kind::Point, row) || onNumberLine;
        const Color color = row == nudged ? stage.theme.vermilion : stage.theme.ink;
        const bool steers = fit && fit->steers(row);
        const double usual = isChosen ? std::max(dots.radius, 6.5) : dots.radius * (steers ? 0.85 : 1);
        stage.marker(at, steers ? Marker::Square : Marker::Disc, row == nudged ? 9 : usual, color,
                     {Focus::Kind::Point, row}, isChosen);
        if (row == nudged || !(isChosen || dots.haveRoomForNames))
            continue;
        // Points are numbered as the method takes them: sorted, and without repeats.
        if (const std::optional<std::size_t> number = fit ? fit->nodes.nodeOf(row) : row)
            stage.name(at, pointName(subject, *number), color, isChosen ? 8 : 5);
    }
}

} // namespace batten
