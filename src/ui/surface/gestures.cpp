#include "ui/kinds.h"

namespace batten {

Focus placeUnderPointer(Ui& /*ui*/, const SurfaceStudy& /*study*/) {
    return {};
}

/// Walks (u, v) downhill, in ever smaller steps, to the point of the surface under the pointer.
void dragCursor(Ui& ui, const SurfaceStudy& study) {
    if (!study.surface())
        return;
    const Surface& surface = *study.surface();
    Outlook& outlook = ui.scene().outlook;
    const auto miss = [&](const Vec2& at) {
        const std::optional<Vec2> pixel =
            ui.canvas.camera.project(surface.at(at.x * surface.extent().x, at.y * surface.extent().y));
        return pixel ? glm::distance(*pixel, ui.input.pointer) : infinity;
    };
    Vec2 best(outlook.cursor, outlook.cursorAcross);
    for (int round = 0; round < 96; ++round) {
        const double step = std::ldexp(1, -4 - round / 8);
        for (const Vec2& way : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)})
            if (const Vec2 tried = glm::clamp(best + step * way, 0.0, 1.0); miss(tried) < miss(best))
                best = tried;
    }
    outlook.cursor = best.x;
    outlook.cursorAcross = best.y;
}

Focus pressOn(Ui& ui, const SurfaceStudy& /*study*/, const Focus& /*place*/, const Vec2& /*pixel*/, bool drags) {
    if (!drags)
        ui.scene().outlook.selected.reset();
    return {};
}

} // namespace batten
