#include "ui/panel/sections.h"
#include "figure/numbers.h"
#include "ui/kinds.h"

namespace batten {
namespace {

void surfaceShapeSection(Ui& ui) {
    shapeSettings(ui);
}

void surfaceConstructionSection(Ui& ui) {
    const auto* study = ui.work.study().as<SurfaceStudy>();
    const bool followed = ui.scene().shows(Overlay::Construction) || ui.scene().shows(Overlay::Polygon);
    if (!study || !study->surface() || !followed || !section(ui, Section::Construction, true))
        return;
    const Vec2 extent(study->surface()->extent());
    Outlook& outlook = ui.scene().outlook;
    if (slider(ui, {"u", withDecimals(outlook.cursor * extent.x, 2), 0, 1, 0, Animation::Sweep}, outlook.cursor))
        ui.work.stop();
    slider(ui, {"v", withDecimals(outlook.cursorAcross * extent.y, 2), 0, 1}, outlook.cursorAcross);
}

} // namespace

std::span<const SectionDrawer> sectionsOf(const SurfaceStudy& /*study*/) {
    static constexpr std::array sections{methodSection, surfaceShapeSection, surfaceConstructionSection,
                                         spaceSection,  axesSection,         showSection,
                                         dataSection,   renderingSection};
    return sections;
}

} // namespace batten
