#include "curves/support/rounding.h"
#include "figure/surface/shared.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {

void dragCursor(Ui& ui, const SurfaceStudy& study) {
    const StudiedSurface* surface = study.surface();
    if (!surface)
        return;
    // In a list, the cursor crosses to whichever patch is seen under the pointer.
    ViewState& viewState = ui.scene().viewState;
    if (const auto seen = surface->isGrid() ? std::nullopt : sightingOn(*surface, ui.canvas.camera, ui.pointer()))
        surface->moveCursor(viewState, seen->place);
    walkCursor(ui, surface->start(), surface->end(), [&](const Vec2& at) {
        return surface->at(surface->cursor({.cursor = at.x, .cursorAcross = at.y, .patch = viewState.patch}));
    });
}

/// A click brings (u, v) to the place, and so picks a patch of a list and shows its net.
Focus pressOn(Ui& ui, const SurfaceStudy& study, const Focus& /*place*/, const Vec2& pixel, bool drags) {
    if (drags)
        return {};
    ui.scene().viewState.selected.reset();
    const auto seen = study.surface() ? sightingOn(*study.surface(), ui.canvas.camera, pixel) : std::nullopt;
    if (!seen)
        return {};
    study.surface()->moveCursor(ui.scene().viewState, seen->place);
    dragCursor(ui, study);
    if (!study.nets().isGrid() && study.pointsInPlay(ui.scene()).empty())
        ui.scene().show(overlay::polygon, true);
    return {};
}

/// It is large, since a surface amplifies nothing.
Perturbation firstNudge(const Scene& scene, const SurfaceStudy& study) {
    const Net net = study.nets().netOf(study.surface()->cursor(scene.viewState).patch);
    const std::size_t middle = net.indexOf(0, net.along(1).pointCount() / 2, net.columns() / 2);
    const double lift = roundedTo(100 * largestComponent(study.resolution()), 1);
    return {scene.viewState.selected.value_or(middle),
            scene.active().points.spatial ? Vec(0, 0, lift) : Vec(0, lift, 0)};
}

} // namespace batten
