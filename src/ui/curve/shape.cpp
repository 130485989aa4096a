// A curve's settings, and those of its selected point.

#include "figure/numbers.h"
#include "scene/curve/conversions.h"
#include "scene/links.h"
#include "ui/curve/sections.h"
#include "ui/curve/spline.h"

namespace batten {
namespace {

void linkControl(Ui& ui) {
    Scene& scene = ui.scene();
    const std::optional<std::size_t> row = scene.outlook.selected;
    if (!row || !hasLink(scene.active(), *row) || !ui.work.fit())
        return;
    const Link current = linkAt(scene.active(), *row);
    if (!beginCombo(ui, "Handles", entryFor(linkNames, current).title))
        return;
    for (const auto& entry : linkNames)
        if (option(ui, entry.title, entry.value == current))
            ui.attempt([&] { setLink(scene, *ui.work.study().undisturbed(), *row, entry.value); });
    ImGui::EndCombo();
}

void bezierButtons(Ui& ui) {
    if (!ui.work.fit() || ui.work.fit()->knots.size() < 2)
        return;
    const Curve curve = ui.work.fit()->curve;
    const float width = shareOfRow(2);
    if (choice(ui, "Split at t", false, width))
        ui.attempt([&] { splitAt(ui.scene(), curve, curve.cursorAt(ui.scene().outlook.cursor)); });
    ImGui::SameLine();
    if (choice(ui, "Raise degree", false, width))
        ui.attempt([&] { elevate(ui.scene(), curve); });
}

} // namespace

void curveShapeSection(Ui& ui) {
    const Method& method = ui.object().method();
    const bool subdivides = method.handles.has(Handle::Subdivision);
    if (!shapeSettings(ui, subdivides, subdivides || (hasLinks(method) && ui.scene().outlook.selected)))
        return;
    if (const std::optional<double> error =
            ui.work.curve() && !ui.work.shown().holdsMeasures() ? ui.work.curve()->rootMeanSquare() : std::nullopt)
        richText(ui, "RMS error " + rounded(*error), ui.theme().muted);
    knotControls(ui);
    weightControl(ui);
    linkControl(ui);
    if (subdivides)
        bezierButtons(ui);
}

} // namespace batten
