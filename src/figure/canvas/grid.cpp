// A flat scene has a grid, with numbers and names along its axes.
#include "figure/canvas/layers.h"
#include "figure/drawing/numbers.h"
#include "figure/drawing/ticks.h"

namespace batten {
namespace {

constexpr Font tickFont{15}, nameFont{17, true};

/// Writes on top of everything, and keeps labels off. Returns the space that it takes.
Rect writeOnTop(Stage& stage, const Vec2& at, std::string_view text, Font font, Color color,
                Vec2 alignment = align::left) {
    const Rect taken = stage.cardPen.text(at, text, font, color, alignment);
    stage.labels.reserve(taken);
    return taken;
}

/// Draws x's name at the right end of its numbers, and y's at the top of its own. Returns where the numbers of y
/// may start.
double drawAxisNames(Stage& stage) {
    const Rect area = stage.camera.viewport;
    const auto name = [&](std::size_t axis) {
        return stage.pen.shortened(stage.scene.active().points.names[axis], nameFont, 0.45 * area.width());
    };
    if (!name(0).empty())
        writeOnTop(stage, area.high - stage.pen.pixels(12, 36), name(0), nameFont, stage.theme.ink, align::right);
    if (name(1).empty())
        return area.low.y;
    return writeOnTop(stage, area.low + stage.pen.pixels(8, 14), name(1), nameFont, stage.theme.ink).high.y;
}

/// Equal axes get square cells, unless x's numbers are too long for them.
std::pair<Ticks, Ticks> gridTicks(const Pen& pen, const Camera& camera) {
    const Box limits = camera.limits();
    const auto ticks = [&](int axis, double spacing) {
        return Ticks(limits.low[axis], limits.high[axis], camera.viewport.size()[axis] / spacing);
    };
    const bool equal = camera.scale.x == camera.scale.y;
    const double usual = pen.pixels(110), close = std::clamp(camera.viewport.height() / 6, pen.pixels(40), usual);
    // A low picture has its lines closer if it would have too few to give a scale, or is a graph to read from.
    const double spacing = equal && ticks(1, usual).values.size() >= 3 ? usual : close;
    const double numberWidth =
        pen.width(toResolution(limits.high.x, (limits.high.x - limits.low.x) / 10), tickFont);
    return {ticks(0, std::max(equal ? spacing : usual, 1.4 * numberWidth)), ticks(1, spacing)};
}

} // namespace

Vec2 gridStep(const Stage& stage) {
    const auto [xs, ys] = gridTicks(stage.pen, stage.camera);
    return {xs.step, ys.step};
}

void drawFlatGrid(Stage& stage) {
    Pen& pen = stage.pen;
    const Camera& camera = stage.camera;
    const Rect area = camera.viewport;
    const auto [xs, ys] = gridTicks(pen, camera);
    const auto colorOf = [&](double value) { return value == 0 ? stage.theme.rule : stage.theme.grid; };
    const auto pixelOf = [&](double x, double y) { return camera.pixel(camera.eye({x, y, 0})); };
    for (const double x : xs.values)
        pen.rule({pixelOf(x, 0).x, area.low.y}, {pixelOf(x, 0).x, area.high.y}, colorOf(x));
    for (const double y : ys.values)
        pen.rule({area.low.x, pixelOf(0, y).y}, {area.high.x, pixelOf(0, y).y}, colorOf(y));

    const auto label = [&](const Vec2& at, double value, double step) {
        const std::string text = toResolution(value, value == 0 ? 1 : step);
        if (at.x + pen.width(text, tickFont) < area.high.x)
            writeOnTop(stage, at, text, tickFont, stage.theme.muted);
    };
    for (const double x : xs.values)
        label({pixelOf(x, 0).x + pen.pixels(5), area.high.y - pen.pixels(12)}, x, xs.step);
    const double top = drawAxisNames(stage);
    for (const double y : ys.values)
        if (const double at = pixelOf(0, y).y; at > top + pen.pixels(20) && at < area.high.y - pen.pixels(18))
            label({area.low.x + pen.pixels(8), at - pen.pixels(10)}, y, ys.step);
}

} // namespace batten
