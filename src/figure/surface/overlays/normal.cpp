// This overlay draws the two tangents and the normal at (u, v).
#include "figure/surface/subject.h"

namespace batten {
namespace {

/// Draws a third of each tangent times the patch's span, which on a cubic's border reaches to the next control
/// point.
void drawTangentsAndNormal(Stage& stage, const SurfaceStudy& study) {
    const Surface& surface = *study.surface();
    const auto [index, at] = study.surface()->cursor(stage.scene.viewState);
    const Patch patch = surface.patch(index);
    const Vec2 span = surface.parametersOf({index, {1, 1}}) - surface.parametersOf({index, {0, 0}});
    const Jet jet = jetOf(patch, at);
    const Camera& camera = stage.camera;
    const double normalLength = stage.pen.pixels(95) * camera.depth(camera.eye(jet.at)) / camera.scale.x;
    const auto draw = [&](const Vec& vector, const char* name, Color color) {
        if (norm(vector) == 0)
            return;
        stage.arrow(jet.at, jet.at + vector, stage.pen.stroke(color, 3.4));
        stage.note({jet.at + vector}, name, color, Labels::essential);
    };
    draw(jet.u / 3.0, span.x == 1 ? "x_{u} / 3" : "Δu x_{u} / 3", stage.theme.orange);
    draw(jet.v / 3.0, span.y == 1 ? "x_{v} / 3" : "Δv x_{v} / 3", stage.theme.green);
    draw(normalLength * regularJetOf(patch, at).normal(), "normal", stage.theme.purple);
}

} // namespace

extern const Overlay normalOverlay{.name = overlay::vectors,
                                   .title = "Tangents and normal",
                                   .suits = isSurface,
                                   .draw = onSurface<drawTangentsAndNormal>,
                                   .order = 5,
                                   .followsCursor = true,
                                   .reveals = Reveals::PointAtCursor,
                                   .isUsual = true};

} // namespace batten
