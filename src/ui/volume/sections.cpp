#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {
namespace {

void volumeShapeSection(Ui& ui) {
    shapeSettings(ui);
}

void volumeConstructionSection(Ui& ui) {
    const auto* study = ui.work.study().as<VolumeStudy>();
    ViewState& viewState = ui.scene().viewState;
    if (!study || !study->volume() || !section(ui, Section::Construction, true))
        return;
    const Vec extent = study->volume()->extent();
    const bool constructs = ui.scene().shows(overlay::construction);
    if (constructs || ui.scene().sections.empty()) { // a lesson's step offers only what moves something
        cursorSlider(ui.kit, ui.work, {"u", "u"}, viewState.cursor, 0, extent.x, false);
        cursorSlider(ui.kit, ui.work, {"v", "v"}, viewState.cursorAcross, 0, extent.y, false);
    }
    cursorSlider(ui.kit, ui.work, {"w", "w"}, viewState.cursorThrough, 0, extent.z, true);
    if (int stages = std::min(ui.object().properties.columns.value_or(3), 3);
        constructs && slider(ui.kit, {"stages", "Stages shown"}, stages, 0, 3, fmt::format("{} of 3", stages)))
        ui.object().properties.columns = stages < 3 ? std::optional(stages) : std::nullopt;
}

} // namespace

std::span<const SectionRow> sectionsOf(const VolumeStudy& /*study*/) {
    static constexpr auto sections = std::to_array<SectionRow>({
        {Section::Method, methodSection},
        {Section::Transform, transformSection},
        {Section::Shape, volumeShapeSection},
        {Section::Construction, volumeConstructionSection},
        {Section::Perturbation, perturbationSection},
        {Section::Show, showSection},
        {Section::Space, spaceSection},
        {Section::Axes, axesSection},
        {Section::Data, dataSection},
        {Section::Rendering, renderingSection},
    });
    return sections;
}

} // namespace batten
