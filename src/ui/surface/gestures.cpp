#include "curves/support/rounding.h"
#include "figure/surface/skin.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {

void dragCursor(Ui& ui, const SurfaceStudy& study) {
    const Skin* skin = study.skin();
    if (!skin)
        return;
    // In a list, the cursor crosses to whichever patch is seen under the pointer.
    Outlook& outlook = ui.scene().outlook;
    if (const auto seen =
            skin->surface().isGrid() ? std::nullopt : sightingOn(skin->surface(), ui.canvas.camera, ui.pointer()))
        skin->moveCursor(outlook, seen->place);
    walkCursor(ui, skin->surface().start(), skin->surface().end(), [&](const Vec2& at) {
        return skin->surface().at(skin->cursor({.cursor = at.x, .cursorAcross = at.y, .patch = outlook.patch}));
    });
}

/// A click brings (u, v) to the place, and so picks a patch of a list and shows its net.
Focus pressOn(Ui& ui, const SurfaceStudy& study, const Focus& /*place*/, const Vec2& pixel, bool drags) {
    if (drags)
        return {};
    ui.scene().outlook.selected.reset();
    const auto seen = study.skin() ? sightingOn(study.skin()->surface(), ui.canvas.camera, pixel) : std::nullopt;
    if (!seen)
        return {};
    study.skin()->moveCursor(ui.scene().outlook, seen->place);
    dragCursor(ui, study);
    if (!study.nets().isGrid() && study.pointsInPlay(ui.scene()).empty())
        ui.scene().show(overlay::polygon, true);
    return {};
}

/// It is large, since a surface amplifies nothing.
Perturbation firstNudge(const Scene& scene, const SurfaceStudy& study) {
    const Net net = study.nets().netOf(study.skin()->cursor(scene.outlook).patch);
    const std::size_t middle = net.indexOf(0, net.along(1).pointCount() / 2, net.columns() / 2);
    const double lift = roundedTo(100 * largestComponent(study.resolution()), 1);
    return {scene.outlook.selected.value_or(middle),
            scene.active().points.spatial ? Vec(0, 0, lift) : Vec(0, lift, 0)};
}

} // namespace batten
