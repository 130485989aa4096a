// This overlay draws the Bézier net of the patch at the cursor, with its four sides.

#include "figure/surface/subject.h"

namespace batten {
namespace {

void drawPatchNet(Stage& stage, const Patch& patch) {
    for (int side = 0; side < 4; ++side)
        stage.curve(Curve::fromRational(0, 1, patch.side(side)), stage.pen.stroke(stage.theme.orange, 3.4), 0);
    for (const int direction : {0, 1}) {
        for (int line = 0; line <= patch.degree[1 - direction]; ++line) {
            const ControlList controls = patch.line(direction, line);
            for (std::size_t j = 1; j < controls.size(); ++j)
                stage.line(controls[j - 1].point, controls[j].point, stage.pen.stroke(stage.theme.ink, 1.6));
        }
    }
}

void drawNetAtCursor(Stage& stage, const SurfaceStudy& study) {
    if (stage.scene.holdsBack(Held::Curve))
        return;
    const Patch patch = study.surface()->patch(study.surface()->cursor(stage.scene.viewState).patch);
    drawPatchNet(stage, patch);
    for (std::size_t k = 0; study.nets().isGrid() && k < patch.points.size(); ++k) {
        // A corner may be a point of the data too, whose dot goes on top.
        const bool isCorner = int(k) % (patch.degree.x + 1) % patch.degree.x == 0 &&
                              int(k) / (patch.degree.x + 1) % patch.degree.y == 0;
        stage.marker(patch.points[k].point, Marker::Square, isCorner ? 10 : 6, stage.theme.vermilion);
    }
}

} // namespace

extern const Overlay patchNetOverlay{
    .name = overlay::polygon,
    .title = "Bézier net of one patch",
    .suits = isSurface,
    .draw = onSurface<drawNetAtCursor>,
    .order = 2,
    .isData = [](const Object& object) { return object.method().handles.has(Handle::Seams); },
    .isUsual = true};

} // namespace batten
