#include "curves/methods/spline_surface.h"
#include "curves/support/rounding.h"
#include "scene/curve/weights.h"
#include "ui/curve/spline.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"
#include "ui/surface/net.h"

namespace batten {
namespace {

void surfaceWeightControl(Toolkit& kit, Workspace& work) {
    const std::optional<std::size_t> row = work.scene().viewState.selected;
    if (!work.object().method().handles.has(Handle::Weights))
        return;
    if (!row) {
        remark(kit, "Select a point to set its weight.");
        return;
    }
    const auto tidy = [](double value) { return roundedTo(value, 2); };
    if (const auto weight = weightSlider(kit, {"weight", "Weight of the point"}, work.object().points, *row, tidy))
        work.attempt([&] { setWeight(work.scene(), nullptr, *row, *weight); });
}

void surfaceKnotFields(Toolkit& kit, Workspace& work) {
    for (std::size_t way = 0; way < 2 && work.object().method().setting(directionKnotsSettings[way].name); ++way) {
        const Setting& setting = directionKnotsSettings[way];
        const SettingValue listed = work.object().settings.get(setting);
        const auto* study = work.study().as<SurfaceStudy>();
        const std::optional<KnotVector> knots =
            study && study->hasShape() ? study->nets().netOf(0).directions[way].knots() : std::nullopt;
        ImGui::AlignTextToFramePadding();
        remark(kit, way == 0 ? "in u" : "in v");
        ImGui::SameLine(ImGui::GetCursorPosX() + kit.pixels(44));
        knotField(kit, work, setting,
                  knots                                        ? knots->toList()
                  : std::holds_alternative<NumberList>(listed) ? std::get<NumberList>(listed)
                                                               : NumberList());
    }
}

void surfaceShapeSection(Ui& ui) {
    if (!shapeSettings(ui))
        return;
    surfaceKnotFields(ui.kit, ui.work);
    surfaceWeightControl(ui.kit, ui.work);
}

void surfaceConstructionSection(Ui& ui) {
    if (!ui.work.study().as<SurfaceStudy>() || !ui.work.study().surface() ||
        !section(ui, Section::Construction, true))
        return;
    const Surface surface = *ui.work.study().surface();
    ViewState& viewState = ui.scene().viewState;
    if (int patch = int(std::min(viewState.patch, surface.patchCount() - 1));
        !surface.isGrid() && surface.patchCount() > 1 &&
        slider(ui.kit, {"patch", "Patch"}, patch, 0, int(surface.patchCount()) - 1))
        viewState.patch = std::size_t(patch);
    cursorSlider(ui.kit, ui.work, {"u", "u"}, viewState.cursor, surface.start().x, surface.end().x, true);
    cursorSlider(ui.kit, ui.work, {"v", "v"}, viewState.cursorAcross, surface.start().y, surface.end().y, false);
}

} // namespace

std::span<const SectionRow> sectionsOf(const SurfaceStudy& /*study*/) {
    static constexpr auto sections = std::to_array<SectionRow>({
        {Section::Method, methodSection},
        {Section::Transform, transformSection},
        {Section::Function, functionSection},
        {Section::Net, netSection},
        {Section::Construction, surfaceConstructionSection},
        {Section::Shape, surfaceShapeSection},
        {Section::Show, showSection},
        {Section::Perturbation, perturbationSection},
        {Section::Triangles, trianglesSection},
        {Section::Space, spaceSection},
        {Section::Axes, axesSection},
        {Section::Data, dataSection},
        {Section::Rendering, renderingSection},
    });
    return sections;
}

} // namespace batten
