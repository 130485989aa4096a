// Two cards can stand beside a surface: the key to its colours, and the count of its triangles.

#include "figure/drawing/lighting.h"
#include "figure/drawing/numbers.h"
#include "figure/surface/shared.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Draws a card of this size in points, in the corner that is wanted or as near to it as there is room.
Rect placeCard(Stage& stage, const Rect& frame, const Vec2& size, const Vec2& corner) {
    Pen& pen = stage.cardPen;
    const Rect room = frame.grown(-pen.pixels(14));
    const Vec2 half = size * pen.pixels(0.5);
    const Rect card = Rect::around(glm::mix(room.low + half, room.high - half, corner), half);
    stage.card(card, stage.theme.rule, pen.pixels(1), 6);
    return card.grown(-pen.pixels(10));
}

void drawTriangleCount(Stage& stage, const Rect& frame) {
    constexpr Font large{26, true}, small{16};
    std::size_t count = 0;
    for (const SurfaceFill& fill : stage.fills())
        count += fill.reported ? fill.mesh->triangleCount() : 0;
    const int level = levelOf(stage.scene.active());
    const bool unequal = stage.scene.shows(overlay::cracks);
    const std::string number = fmt::format("{} triangles", count),
                      rule = level == 0 ? stage.isCoarse() ? "as many as can be drawn" : "within half a pixel"
                             : unequal  ? fmt::format("levels {} and {} in turn", level, 2 * level)
                                        : fmt::format("level {}", level);
    Pen& pen = stage.cardPen;
    const double width = std::max(pen.width(number, large), pen.width(rule, small)) / pen.pixels(1);
    const Rect inside = placeCard(stage, frame, {width + 28, 72}, {1, 0});
    pen.text({inside.centre().x, inside.low.y + pen.pixels(14)}, number, large, stage.theme.ink, align::centre);
    pen.text({inside.centre().x, inside.high.y - pen.pixels(9)}, rule, small, stage.theme.muted, align::centre);
}

} // namespace

void drawTintKey(Stage& stage, const Rect& frame, std::string_view title, double low,
                 const std::array<std::string, 2>& ends) {
    assert(reportedFill(stage));
    constexpr int shades = 40;
    constexpr Font titleFont{17, true}, endFont{16};
    Pen& pen = stage.cardPen;
    const double widest =
        std::max(pen.width(title, titleFont), pen.width(ends[0] + "    0    " + ends[1], endFont));
    Rect inside = placeCard(stage, frame, {std::max(widest / pen.pixels(1), 150.0) + 20, 80}, {1, 1});
    pen.text(inside.cutTop(pen.pixels(20)).centre(), title, titleFont, stage.theme.ink, align::centre);
    const Rect row = inside.cutBottom(pen.pixels(18)),
               bar{inside.low + pen.pixels(0, 4), inside.high - pen.pixels(0, 4)};
    const SurfaceFill& own = *reportedFill(stage);
    for (int k = 0; k < shades; ++k) {
        const double value = blend(low, 1.0, (k + 0.5) / shades);
        pen.box({{blend(bar.low.x, bar.high.x, double(k) / shades), bar.low.y}, bar.high},
                lighting::tinted(own.color, own.influence ? lighting::emphasised(value) : value));
    }
    pen.text({row.low.x, row.centre().y}, ends[0], endFont, stage.theme.muted);
    pen.text({row.high.x, row.centre().y}, ends[1], endFont, stage.theme.muted, align::right);
    if (low == -1)
        pen.text(row.centre(), "0", endFont, stage.theme.muted, align::centre);
}

void drawSurfaceCards(Stage& stage, const Rect& frame) {
    const SurfaceFill* own = reportedFill(stage);
    if (!own)
        return;
    if (const std::string full = rounded(own->fullTint); own->paint == SurfaceFill::Paint::Curvature)
        drawTintKey(stage, frame, "Mean curvature", -1, {"hollow " + full, full + " domed"});
    if ((own->triangles || levelOf(stage.scene.active()) > 0) && !stage.scene.holdsMeasures())
        drawTriangleCount(stage, frame);
}

} // namespace batten
