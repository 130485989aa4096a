#include "figure/canvas/layers.h"
#include "figure/numbers.h"
#include "figure/ticks.h"

namespace batten {
namespace {

constexpr Font tickFont{14};

void drawFlatGrid(Stage& stage) {
    Pen& pen = stage.pen;
    const Camera& camera = stage.camera;
    const Rect area = camera.viewport;
    const Vec low = camera.unproject({area.low.x, area.high.y}, camera.centre);
    const Vec high = camera.unproject({area.high.x, area.low.y}, camera.centre);
    // Long numbers need more room.
    const double spacing =
        std::max(pen.pixels(110), 1.4 * pen.width(toResolution(high.x, (high.x - low.x) / 10), tickFont));
    const Ticks xs(low.x, high.x, area.width() / spacing),
        ys(low.y, high.y, area.height() / std::min(spacing, pen.pixels(110)));
    const auto colorOf = [&](double value) { return value == 0 ? stage.theme.rule : stage.theme.grid; };
    const auto pixelOf = [&](double x, double y) { return camera.pixel(camera.eye({x, y, 0})); };
    for (const double x : xs.values)
        pen.rule({pixelOf(x, 0).x, area.low.y}, {pixelOf(x, 0).x, area.high.y}, colorOf(x));
    for (const double y : ys.values)
        pen.rule({area.low.x, pixelOf(0, y).y}, {area.high.x, pixelOf(0, y).y}, colorOf(y));

    const auto label = [&](const Vec2& at, double value, double step) {
        const std::string text = toResolution(value, value == 0 ? 1 : step);
        if (at.x + pen.width(text, tickFont) < area.high.x)
            stage.labels.reserve(pen.text(at, text, tickFont, stage.theme.muted));
    };
    for (const double x : xs.values)
        label({pixelOf(x, 0).x + pen.pixels(5), area.high.y - pen.pixels(12)}, x, xs.step);
    for (const double y : ys.values)
        if (const double at = pixelOf(0, y).y;
            at > area.low.y + pen.pixels(20) && at < area.high.y - pen.pixels(18))
            label({area.low.x + pen.pixels(8), at - pen.pixels(10)}, y, ys.step);
}

} // namespace

void drawGrid(Stage& stage) {
    if (stage.scene.shows(Overlay::Grid))
        (stage.scene.points.spatial ? drawGround : drawFlatGrid)(stage);
}

} // namespace batten
