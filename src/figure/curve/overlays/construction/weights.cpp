// This overlay draws a stem over each point, whose height shows the point's weight.

#include "scene/curve/weights.h"
#include "figure/canvas/layers.h"
#include "figure/curve/stems.h"
#include "figure/curve/subject.h"
#include "figure/drawing/numbers.h"

namespace batten {
namespace {

void drawStem(Stage& stage, const CurveSubject& subject, std::size_t row, bool named) {
    const Weighted control = subject.fit().nodes.points.weighted(row);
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
    stage.pen.hotspot({stage.pen.square(end, 10), focus, {}, 1 / stage.pen.pixels(1)});
    if (named || subject.focus == focus)
        stage.note({tip}, fmt::format("w_{{{}}} = {}", row, rounded(control.weight)), color,
                   subject.focus == focus ? Labels::essential : 6);
}

void drawWeights(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostStems = 40, allNamed = 4, mostNamed = 14;
    Dots dots(stage);
    if (dots.rows.size() > mostStems)
        dots.rows.clear();
    dots.keep(stage.scene.viewState.selected);
    const PointSet& points = subject.fit().nodes.points;
    for (const std::size_t row : dots.rows)
        if (row < points.size()) // a closed curve may have passed over its last
            drawStem(stage, subject, row,
                     dots.rows.size() <= allNamed ||
                         (dots.rows.size() <= mostNamed && points.weighted(row).weight != usualWeight(points)));
}

} // namespace

extern const Overlay weightsOverlay{.name = overlay::weights,
                                    .title = "Weights",
                                    .suits = curveWith<Rational>,
                                    .draw = onCurve<drawWeights>,
                                    .order = 1,
                                    .isData = anyObject,
                                    .isUsual = true};

} // namespace batten
