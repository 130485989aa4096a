#include "ui/surface/controls.h"

#include "curves/support/rounding.h"
#include "figure/overlay.h"
#include "scene/edits.h"

namespace batten {
namespace {

double sizeOfPoints(Ui& ui) {
    const double size = largestComponent(ui.work.study().points().pointIndex().bounds().size());
    return size > 0 ? std::max(size, 1e-190) : 1;
}

void radiusSlider(Ui& ui) {
    const double size = sizeOfPoints(ui);
    const Slider own{.label = "Radius",
                     .low = -2.5,
                     .high = -0.5,
                     .step = 0.02,
                     .placeOf = [&](double radius) { return std::log10(radius / size); },
                     .valueAt = [&](double place) { return roundedTo(size * std::pow(10, place), 2); },
                     .typable = Vec2(1 / limits::magnitude, limits::magnitude)};
    if (double radius = ui.object().properties.tubeRadius; slider(ui, own, radius))
        ui.object().properties.tubeRadius = radius;
}

} // namespace

void sweepSection(Ui& ui) {
    if (!ui.object().method().makesCurve() ||
        !section(ui, Section::Surface, ui.object().properties.sweep != Sweep::None))
        return;
    const float width = shareOfRow(3);
    for (const auto& entry : sweepNames) {
        if (entry.value != Sweep::None)
            ImGui::SameLine();
        if (!choice(ui, entry.title, ui.object().properties.sweep == entry.value, width) ||
            ui.object().properties.sweep == entry.value)
            continue;
        // A radius that was never chosen must suit the points.
        if (entry.value == Sweep::Tube && ui.object().properties.tubeRadius == Object().properties.tubeRadius)
            ui.object().properties.tubeRadius = roundedTo(sizeOfPoints(ui) / 30, 1);
        chooseSweep(ui.scene(), entry.value);
    }
    if (ui.object().properties.sweep == Sweep::Tube)
        radiusSlider(ui);
    if (ui.object().properties.sweep == Sweep::Revolve)
        cursorSlider(ui, "v, round the axis", ui.scene().outlook.cursorAcross, 0, 4, false);
    overlayCheckboxes(ui, Section::Surface);
}

void trianglesSection(Ui& ui) {
    Object& object = ui.object();
    const bool inUse = object.properties.level > 0 || ui.scene().shows(overlay::vertices) ||
                       ui.scene().sections.has(Section::Triangles);
    if (!overlayFor(overlay::cracks, object) || !section(ui, Section::Triangles, inUse))
        return;
    slider(ui, "Level", object.properties.level, 0, limits::level,
           object.properties.level == 0 ? "follows the view" : "");
    overlayCheckboxes(ui, Section::Triangles);
}

void cursorSlider(Ui& ui, const char* name, double& fraction, double start, double end, bool plays) {
    double value = valueAtFraction(start, end, fraction);
    if (!slider(ui, {.label = name, .low = start, .high = end, .plays = plays ? Animation::Sweep : Animation::None},
                value))
        return;
    fraction = end > start ? std::clamp((value - start) / (end - start), 0.0, 1.0) : 0;
    if (plays)
        ui.work.stop();
}

void walkCursor(Ui& ui, const Vec2& start, const Vec2& end, const std::function<Vec(const Vec2&)>& pointAt) {
    Outlook& outlook = ui.scene().outlook;
    const auto miss = [&](const Vec2& at) {
        const std::optional<Vec2> pixel = ui.canvas.camera.project(pointAt(at));
        return pixel ? glm::distance(*pixel, ui.input.pointer) : infinity;
    };
    Vec2 best(outlook.cursor, outlook.cursorAcross);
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
    outlook.cursor = best.x;
    outlook.cursorAcross = best.y;
}

} // namespace batten
