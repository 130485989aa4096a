#include "ui/panel/sections.h"
#include "curves/methods/spline_surface.h"
#include "curves/support/rounding.h"
#include "scene/curve/weights.h"
#include "ui/curve/spline.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {
namespace {

void surfaceWeightControl(Ui& ui) {
    const std::optional<std::size_t> row = ui.scene().outlook.selected;
    if (!ui.object().method().handles.has(Handle::Weights))
        return;
    if (!row) {
        text("Select a point to set its weight.", ui.theme().muted);
        return;
    }
    if (const std::optional<double> weight =
            weightSlider(ui, *row, "Weight of the point", [](double value) { return roundedTo(value, 2); }))
        ui.attempt([&] { setWeight(ui.scene(), nullptr, *row, *weight); });
}

void surfaceKnotFields(Ui& ui) {
    for (std::size_t way = 0; way < 2 && ui.object().method().setting(directionKnotsSettings[way].name); ++way) {
        const Setting& setting = directionKnotsSettings[way];
        const SettingValue listed = ui.object().settings.get(setting);
        const auto* study = ui.work.study().as<SurfaceStudy>();
        const std::optional<KnotVector> knots =
            study && study->hasShape() ? study->nets().netOf(0).directions[way].knots() : std::nullopt;
        ImGui::AlignTextToFramePadding();
        text(way == 0 ? "in u" : "in v", ui.theme().muted);
        ImGui::SameLine(ImGui::GetCursorPosX() + ui.pixels(44));
        knotField(ui, setting,
                  knots                                        ? knots->toList()
                  : std::holds_alternative<NumberList>(listed) ? std::get<NumberList>(listed)
                                                               : NumberList());
    }
}

void surfaceShapeSection(Ui& ui) {
    if (!shapeSettings(ui))
        return;
    surfaceKnotFields(ui);
    surfaceWeightControl(ui);
}

void surfaceConstructionSection(Ui& ui) {
    if (!ui.work.study().as<SurfaceStudy>() || !ui.work.study().skin() || !section(ui, Section::Construction, true))
        return;
    const Surface surface = ui.work.study().skin()->surface();
    Outlook& outlook = ui.scene().outlook;
    if (int patch = int(std::min(outlook.patch, surface.patchCount() - 1));
        !surface.isGrid() && surface.patchCount() > 1 &&
        slider(ui, "Patch", patch, 0, int(surface.patchCount()) - 1))
        outlook.patch = std::size_t(patch);
    cursorSlider(ui, "u", outlook.cursor, surface.start().x, surface.end().x, true);
    cursorSlider(ui, "v", outlook.cursorAcross, surface.start().y, surface.end().y, false);
}

} // namespace

std::span<const SectionDrawer> sectionsOf(const SurfaceStudy& /*study*/) {
    static constexpr std::array sections{methodSection,       surfaceShapeSection, surfaceConstructionSection,
                                         perturbationSection, showSection,         trianglesSection,
                                         spaceSection,        axesSection,         dataSection,
                                         renderingSection};
    return sections;
}

} // namespace batten
