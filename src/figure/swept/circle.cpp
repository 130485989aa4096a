// This overlay draws the circle that the curve's point at t runs round.

#include "figure/overlay.h"
#include "figure/swept/side_picture.h"

namespace batten {
namespace {

/// Draws the nine control points of the circle at t, with their weights against those on the circle.
void drawCircleNet(Stage& stage, const Curve& circle) {
    for (std::size_t i = 0; i < circle.pieceCount(); ++i) {
        const Piece arc = circle.piece(i);
        for (int j = 0; j < 2; ++j) {
            stage.line(arc.control(j), arc.control(j + 1), stage.pen.stroke(stage.theme.green, 1.6, {5, 6}));
            stage.marker(arc.control(j), Marker::Square, 5, stage.theme.green);
        }
        stage.name(arc.control(1), "√½", stage.theme.green, 6);
    }
}

void drawSweptCircle(Stage& stage) {
    const Scene& scene = stage.scene;
    if (!scene.shows(overlay::construction) && !scene.shows(overlay::circle))
        return;
    const StudiedSurface& surface = *stage.subject.study.surface();
    const Place cursor = surface.cursor(scene.viewState);
    const Curve circle = curveThrough(surface, cursor, 1);
    stage.curve(circle, stage.pen.stroke(stage.theme.green, 3.6));
    if (scene.shows(overlay::circle))
        drawCircleNet(stage, circle);
    if (scene.active().properties.sweep == Sweep::Revolve)
        stage.marker(surface.at(cursor), Marker::Disc, 8.5, stage.theme.blue);
}

} // namespace

extern const Overlay circleOverlay{
    .name = overlay::circle,
    .title = "Nine-point circle",
    .suits = [](const Object& object) { return object.sweepInForce() != Sweep::None; },
    .draw = drawSweptCircle,
    .pass = Pass::OnSweptSurface,
    .drawsUnasked = true,
    .followsCursor = true,
    .sections = {Section::Surface}};

} // namespace batten
