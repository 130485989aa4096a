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

void drawLegend(Stage& stage, const CurveSubject& subject, const Rect& frame) {
    constexpr Font font{17};
    const Object& object = subject.object;
    Pen& pen = stage.cardPen;
    const std::vector<std::string> names = describeCurves(object);
    std::vector<std::pair<std::string, Stroke>> rows{{names.back(), liveStroke(stage, subject, 4.5)}};
    for (std::size_t i = 0; i < subject.study.pinned().size(); ++i)
        rows.emplace_back(names[i] + (subject.study.pinned()[i].fit ? "" : " (no curve)"), pinnedStroke(stage, i));
    if (stage.scene.holdsBack(Held::Curve))
        rows.clear();
    if (const Sampling* function = object.function())
        rows.emplace_back(pen.shortened(function->formula.text(), font, 0.4 * frame.width()),
                          functionStroke(stage));
    if (stage.scene.shows(overlay::raw))
        rows.emplace_back("Raw float32", rawStroke(stage));
    if ((rows.size() <= 1 && !object.function()) || object.points.size() == 0)
        return;
    const double rowHeight = pen.pixels(26);
    if (const auto most = std::size_t(std::max(0.6 * frame.height() / rowHeight, 2.0)); rows.size() > most) {
        rows[most - 1] = {fmt::format("and {} more", rows.size() - most + 1), pen.stroke(stage.theme.card, 1)};
        rows.resize(most);
    }

    Vec2 size(0, rowHeight * double(rows.size()) + pen.pixels(12));
    for (const auto& [name, stroke] : rows)
        size.x = std::max(size.x, pen.width(name, font) + pen.pixels(86));
    const Rect within{frame.low + pen.pixels(52, 10), frame.high - pen.pixels(20, 30)};
    Rect card = stage.labels.claim(size, {within.high.x - size.x / 2, within.low.y + size.y / 2}, within);
    stage.card(card, stage.theme.rule, 1);
    card.cutTop(pen.pixels(6));
    for (const auto& [name, stroke] : rows) {
        const Vec2 left(card.low.x + pen.pixels(14), card.cutTop(rowHeight).centre().y);
        pen.line(left, left + pen.pixels(46, 0), stroke);
        pen.text(left + pen.pixels(58, 0), name, font, stage.theme.ink);
    }
}

} // namespace batten
