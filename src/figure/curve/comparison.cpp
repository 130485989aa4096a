// Pinned curves are drawn beside the live one, and a legend tells them apart.

#include "figure/captions.h"
#include "figure/curve/layers.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Gives a pinned curve's stroke. There are five colours and four dashes, so that twenty curves differ and
/// neighbours differ in both.
Stroke pinnedStroke(const Stage& stage, std::size_t index) {
    constexpr std::array<Vec2, 4> dashes{{{18, 10}, {7, 11}, {0.5, 8}, {34, 12}}};
    return stage.pen.stroke(stage.theme.series(index), 3.4, dashes[index % dashes.size()]);
}

} // namespace

Stroke liveStroke(const Stage& stage, const CurveSubject& subject, double width) {
    const Color color = subject.curveColor();
    return stage.scene.shows(overlay::raw) ? stage.pen.stroke(color.toward(stage.theme.paper, 0.4), 2.4 * width)
                                           : stage.pen.stroke(color, width);
}

Stroke rawStroke(const Stage& stage) {
    return stage.pen.stroke(stage.theme.ink, 2.4);
}

void drawPinned(Stage& stage, const CurveSubject& subject) {
    const std::vector<CurveStudy::Pinned>& pinned = subject.study.pinned();
    for (std::size_t i = 0; i < pinned.size(); ++i)
        if (pinned[i].fit)
            stage.curve(stage.strokeOf(*pinned[i].fit, pinnedStroke(stage, i)), Labels::curve);
}

std::vector<LegendRow> legendRows(const Stage& stage, const CurveSubject& subject) {
    const Object& object = subject.object;
    std::vector<std::string> names = describeCurves(object);
    for (std::string& name : names)
        if (!object.name.empty())
            name =
                object.pinned.empty() ? markupOf(object.name) : fmt::format("{}: {}", markupOf(object.name), name);
    std::vector<LegendRow> rows{{names.back(), liveStroke(stage, subject, 4.5)}};
    for (std::size_t i = 0; i < subject.study.pinned().size(); ++i)
        rows.push_back({names[i] + (subject.study.pinned()[i].fit ? "" : " (no curve)"), pinnedStroke(stage, i)});
    if (stage.scene.holdsBack(Held::Curve))
        rows.clear();
    if (const Sampling* function = object.function())
        rows.push_back(
            {stage.cardPen.shortened(function->formula.text(), {17}, 0.4 * stage.camera.viewport.width()),
             functionStroke(stage)});
    if (stage.scene.shows(overlay::raw))
        rows.push_back({"Raw float32", rawStroke(stage)});
    if ((rows.size() <= 1 && !object.function()) || object.points.size() == 0)
        rows.clear();
    return rows;
}

} // namespace batten
