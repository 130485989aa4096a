#include "figure/canvas/layers.h"
#include "figure/numbers.h"
#include "figure/ticks.h"

namespace batten {
namespace {

constexpr Font tickFont{15}, nameFont{17, true};

/// Writes on top of everything, and keeps labels off. Returns the space that it takes.
Rect letter(Stage& stage, const Vec2& at, std::string_view text, Font font, Color color,
            Vec2 anchor = anchor::left) {
    const Rect taken = stage.cardPen.text(at, text, font, color, anchor);
    stage.labels.reserve(taken);
    return taken;
}

/// x's name goes at the right end of its numbers, and y's at the top of its own. Returns where the numbers of y
/// may start.
double drawAxisNames(Stage& stage) {
    const Pen& pen = stage.pen;
    const Rect area = stage.camera.viewport;
    const auto name = [&](std::size_t axis) {
        return pen.shortened(stage.scene.points.names[axis], nameFont, 0.45 * area.width());
    };
    if (!name(0).empty())
        letter(stage, area.high - Vec2(pen.pixels(12), pen.pixels(36)), name(0), nameFont, stage.theme.ink,
               anchor::right);
    if (name(1).empty())
        return area.low.y;
    return letter(stage, area.low + Vec2(pen.pixels(8), pen.pixels(14)), name(1), nameFont, stage.theme.ink).high.y;
}

void drawFlatGrid(Stage& stage) {
    Pen& pen = stage.pen;
    const Camera& camera = stage.camera;
    const Rect area = camera.viewport;
    const auto [low, high] = camera.limits();
    // Long numbers need more room. But one number alone gives no scale, so a low picture has them closer.
    constexpr double fewestSteps = 6;
    const double spacing =
        std::max(pen.pixels(110), 1.4 * pen.width(toResolution(high.x, (high.x - low.x) / 10), tickFont));
    const Ticks xs(low.x, high.x, area.width() / spacing),
        ys(low.y, high.y,
           std::max(area.height() / pen.pixels(110), std::min(area.height() / pen.pixels(40), fewestSteps)));
    const auto colorOf = [&](double value) { return value == 0 ? stage.theme.rule : stage.theme.grid; };
    const auto pixelOf = [&](double x, double y) { return camera.pixel(camera.eye({x, y, 0})); };
    for (const double x : xs.values)
        pen.rule({pixelOf(x, 0).x, area.low.y}, {pixelOf(x, 0).x, area.high.y}, colorOf(x));
    for (const double y : ys.values)
        pen.rule({area.low.x, pixelOf(0, y).y}, {area.high.x, pixelOf(0, y).y}, colorOf(y));

    const auto label = [&](const Vec2& at, double value, double step) {
        const std::string text = toResolution(value, value == 0 ? 1 : step);
        if (at.x + pen.width(text, tickFont) < area.high.x)
            letter(stage, at, text, tickFont, stage.theme.muted);
    };
    for (const double x : xs.values)
        label({pixelOf(x, 0).x + pen.pixels(5), area.high.y - pen.pixels(12)}, x, xs.step);
    const double top = drawAxisNames(stage);
    for (const double y : ys.values)
        if (const double at = pixelOf(0, y).y; at > top + pen.pixels(20) && at < area.high.y - pen.pixels(18))
            label({area.low.x + pen.pixels(8), at - pen.pixels(10)}, y, ys.step);
}

} // namespace

void drawGrid(Stage& stage) {
    if (stage.scene.shows(Overlay::Grid))
        (stage.scene.points.spatial ? drawGround : drawFlatGrid)(stage);
}

} // namespace batten
