// A question shows on the canvas what the class has sketched, and its number beside the true one.

#include "curves/support/number.h"
#include "figure/canvas/layers.h"
#include "figure/captions.h"
#include "figure/curve/entries.h"
#include "figure/curve/graph_terms.h"
#include "figure/curve/pages/algebra/coefficients.h"
#include "figure/drawing/numbers.h"
#include "scene/quantities.h"

namespace batten {
namespace {

struct CardEntry {
    std::string name, value;
    Color color;
};

/// Gives a guess as it was typed, followed by its value if it is not a plain decimal.
std::string guessText(const std::string& typed) {
    const std::string text = typed.starts_with('-') ? "−" + typed.substr(1) : typed;
    const std::optional<double> value = decimalOf(typed) ? std::nullopt : numberOf(typed);
    return value ? fmt::format("{} {} {}", text, isShortDecimal(*value) ? "=" : "≈", inFull(*value, 4)) : text;
}

/// Gives what the number is called, and its value once it is revealed.
CardEntry truthOf(const Subject& subject) {
    const Scene& scene = subject.scene;
    const Color color = subject.style.theme.ink;
    if (scene.question->holds.has(Held::Number)) {
        const Quantity& quantity = *entryNamed(quantities(), scene.question->number);
        std::string name = wordsFor(subject.study, quantity.title);
        if (quantity.name == "error")
            name += ", search spacing " + liveValue("error-spacing", scene, subject.study);
        return {name, scene.isAsking ? "?" : liveValue(quantity.name, scene, subject.study), color};
    }
    if (subject.study.fit()) {
        const CurveSubject curve(subject);
        const Entries entries(curve, curve.t());
        if (const auto at = entries.askedFor())
            return {entries.name(at->first, at->second),
                    scene.isAsking ? "?" : entryText(curve, entries.tableau, at->first, at->second), color};
    }
    return {"No such entry", "–", color};
}

} // namespace

void drawSketch(Stage& stage) {
    const Guess* guess = stage.subject.guess;
    if (!guess || guess->strokes.empty() || !stage.scene.question)
        return;
    const Stroke stroke = stage.pen.stroke(stage.theme.purple, 4);
    for (const std::vector<Vec>& points : guess->strokes) {
        std::vector<Vec2> pixels;
        pixels.reserve(points.size());
        for (const Vec& point : points)
            pixels.push_back(stage.camera.project(point).value_or(Vec2(infinity)));
        stage.pen.polyline(pixels, stroke);
        for (std::size_t i = 1; i < pixels.size(); ++i)
            stage.labels.avoid(pixels[i - 1], pixels[i], Labels::curve, stroke.width);
        if (points.size() == 1)
            stage.marker(points[0], Marker::Disc, 7, stroke.color);
    }
    const std::vector<Vec>& first = guess->strokes.front();
    if (!stage.scene.isAsking)
        stage.note({first[first.size() / 2], first[first.size() / 4], first.back()}, "your guess", stroke.color, 6);
}

void drawAnswerCard(Stage& stage, const Rect& frame) {
    constexpr Font nameFont{17}, valueFont{34, true};
    const Scene& scene = stage.scene;
    const Guess* guess = stage.subject.guess;
    if (!scene.question)
        return;
    std::vector<CardEntry> cells;
    if (guess && !guess->typed.empty())
        cells.push_back({"Your guess", guessText(guess->typed), stage.theme.lettering(stage.theme.purple)});
    if (scene.question->takesNumber())
        cells.push_back(truthOf(stage.subject));
    if (cells.empty())
        return;

    Pen& pen = stage.cardPen;
    const auto widthOf = [&](const CardEntry& cell) {
        return std::max(pen.width(cell.name, nameFont), pen.width(cell.value, valueFont)) + pen.pixels(32);
    };
    Vec2 size(0, pen.pixels(82));
    for (const CardEntry& cell : cells)
        size.x += widthOf(cell);
    const Rect within{frame.low + pen.pixels(52, 10), frame.high - pen.pixels(20, 30)};
    Rect card = stage.labels.claim(size, within.low + size / 2.0, within);
    stage.card(card, scene.isAsking ? stage.theme.purple : stage.theme.rule, pen.pixels(1.5));
    if (scene.isAsking)
        stage.pen.hotspot({card, {Focus::Kind::Answer}});
    for (const CardEntry& cell : cells) {
        const Rect own = card.cutLeft(widthOf(cell));
        pen.text({own.centre().x, own.low.y + pen.pixels(19)}, cell.name, nameFont, stage.theme.muted,
                 align::centre);
        pen.text({own.centre().x, own.low.y + pen.pixels(53)}, cell.value, valueFont, cell.color, align::centre);
    }
}

} // namespace batten
