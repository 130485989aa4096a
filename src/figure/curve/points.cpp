#include "figure/curve/layers.h"
#include "figure/curve/names.h"
#include "scene/handles.h"

namespace batten {

void drawPoints(Stage& stage, const CurveSubject& subject) {
    const Object& object = subject.object;
    const Fit* fit = subject.study.fit();
    const Focus& focus = subject.focus;
    const bool computed = !pointsAreHandles(object);
    std::optional<std::size_t> nudged;
    if (subject.study.isPerturbed() && !computed)
        nudged = fit->knots.rowOf(object.perturbation->index);
    Dots dots(stage);
    if (computed && object.points.size() <= Dots::most) // they are not where the data has them
        for (dots.rows.clear(); dots.rows.size() < object.points.size();)
            dots.rows.push_back(dots.rows.size());
    dots.keep(stage.scene.outlook.selected);
    dots.keep(nudged);
    dots.keep(focus.kind == Focus::Kind::Point ? std::optional(focus.index) : std::nullopt);

    if (computed && stage.scene.holdsBack(Held::Curve) && object.points.size() > 0)
        dots.rows = {0}; // the rest lie on the curve
    for (const std::size_t row : dots.rows) {
        Vec at = object.points.positions[row];
        if (const auto knot = fit && (row == nudged || computed) ? fit->knots.knotOf(row) : std::nullopt)
            at = fit->joint(*knot);
        const bool onNumberLine = fit && focus.kind == Focus::Kind::Knot && focus.index < fit->knots.size() &&
                                  fit->knots.rowOf(focus.index) == row;
        const bool singled =
            row == stage.scene.outlook.selected || focus.is(Focus::Kind::Point, row) || onNumberLine;
        const Color color = row == nudged ? stage.theme.vermilion : stage.theme.ink;
        const bool steers = fit && fit->steers(row);
        const double usual = singled ? std::max(dots.radius, 6.5) : dots.radius * (steers ? 0.85 : 1);
        stage.marker(at, steers ? Marker::Square : Marker::Disc, row == nudged ? 9 : usual, color,
                     {Focus::Kind::Point, row}, singled);
        if (row == nudged || !(singled || dots.haveRoomForNames))
            continue;
        // Points are numbered as the method takes them: sorted, and without repeats.
        if (const std::optional<std::size_t> number = fit ? fit->knots.knotOf(row) : row)
            stage.name(at, pointName(subject, *number), color, singled ? 8 : 5);
    }
}

} // namespace batten
