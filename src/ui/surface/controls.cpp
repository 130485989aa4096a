#include "ui/surface/controls.h"

#include "curves/support/rounding.h"
#include "figure/overlay.h"
#include "scene/editing/edits.h"

namespace batten {
namespace {

double sizeOfPoints(Workspace& work) {
    const double size = largestComponent(work.study().points().pointIndex().bounds().size());
    return size > 0 ? std::max(size, 1e-190) : 1;
}

void radiusSlider(Toolkit& kit, Workspace& work) {
    const double size = sizeOfPoints(work);
    const Slider own{.low = -2.5,
                     .high = -0.5,
                     .step = 0.02,
                     .placeOf = [&](double radius) { return std::log10(radius / size); },
                     .valueAt = [&](double place) { return roundedTo(size * std::pow(10, place), 2); },
                     .typable = Vec2(1 / limits::magnitude, limits::magnitude)};
    if (double radius = work.object().properties.tubeRadius; slider(kit, {"radius", "Radius"}, own, radius))
        work.object().properties.tubeRadius = radius;
}

} // namespace

void sweepSection(Ui& ui) {
    if (!ui.object().method().makesCurve() ||
        !section(ui, Section::Surface, ui.object().properties.sweep != Sweep::None))
        return;
    EqualRow row{3};
    for (const auto& entry : sweepNames) {
        if (!choice(ui.kit, {entry.name, entry.title}, ui.object().properties.sweep == entry.value, row.next()) ||
            ui.object().properties.sweep == entry.value)
            continue;
        // A radius that was never chosen must suit the points.
        if (entry.value == Sweep::Tube && ui.object().properties.tubeRadius == Object().properties.tubeRadius)
            ui.object().properties.tubeRadius = roundedTo(sizeOfPoints(ui.work) / 30, 1);
        chooseSweep(ui.scene(), entry.value);
    }
    if (ui.object().properties.sweep == Sweep::Tube)
        radiusSlider(ui.kit, ui.work);
    if (const Sweep sweep = ui.object().properties.sweep;
        sweep == Sweep::Revolve || (sweep == Sweep::Tube && ui.scene().shows(overlay::curvatures)))
        cursorSlider(ui.kit, ui.work, {"v", sweep == Sweep::Tube ? "v, round the tube" : "v, round the axis"},
                     ui.scene().viewState.cursorAcross, 0, 4, false);
    overlayCheckboxes(ui, Section::Surface);
}

void trianglesSection(Ui& ui) {
    Object& object = ui.object();
    const bool inUse = object.properties.level > 0 || ui.scene().shows(overlay::vertices) ||
                       ui.scene().sections.has(Section::Triangles);
    if (!overlayFor(overlay::cracks, object) || !section(ui, Section::Triangles, inUse))
        return;
    slider(ui.kit, {"level", "Level"}, object.properties.level, 0, limits::level,
           object.properties.level == 0 ? "follows the view" : "");
    overlayCheckboxes(ui, Section::Triangles);
}

void cursorSlider(Toolkit& kit, Workspace& work, const ControlSpec& spec, double& fraction, double start,
                  double end, bool plays) {
    double value = valueAtFraction(start, end, fraction);
    const auto playback = plays ? std::optional(playbackOf(work, Animation::Travel)) : std::nullopt;
    if (!slider(kit, spec, {.low = start, .high = end, .playback = playback}, value))
        return;
    fraction = end > start ? std::clamp((value - start) / (end - start), 0.0, 1.0) : 0;
    if (plays)
        work.stop();
}

void walkCursor(Ui& ui, const Vec2& start, const Vec2& end, const std::function<Vec(const Vec2&)>& pointAt) {
    ViewState& viewState = ui.scene().viewState;
    const auto miss = [&](const Vec2& at) {
        const std::optional<Vec2> pixel = ui.canvas.camera.project(pointAt(at));
        return pixel ? glm::distance(*pixel, ui.pointer()) : infinity;
    };
    Vec2 best(viewState.cursor, viewState.cursorAcross);
    double least = miss(best);
    for (int round = 0; round < 96; ++round) {
        const double step = std::ldexp(1, -4 - round / 8);
        for (const Vec2& way : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)}) {
            const Vec2 tried = glm::clamp(best + step * way, 0.0, 1.0);
            if (const double own = miss(tried); own < least)
                std::tie(best, least) = std::pair(tried, own);
        }
    }
    for (const int axis : {0, 1})
        best[axis] = tidyFraction(best[axis], start[axis], end[axis], [&](double fraction) {
            return miss(axis == 0 ? Vec2(fraction, best.y) : Vec2(best.x, fraction)) <= least + 1;
        });
    viewState.cursor = best.x;
    viewState.cursorAcross = best.y;
}

} // namespace batten
