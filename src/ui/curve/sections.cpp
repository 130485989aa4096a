#include "ui/curve/sections.h"

#include "figure/curve/subject.h"
#include "figure/numbers.h"
#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {
namespace {

void curveConstructionSection(Ui& ui) {
    Scene& scene = ui.scene();
    if (!ui.work.curve() || !ui.work.curve()->hasShape())
        return;
    const CurveSubject subject({ui.work.shown(), ui.work.study()});
    const bool tabulates = subject.scene.outlook.page == page::tableau;
    const bool followsT =
        subject.showsCursor() || (ui.object().properties.sweep != Sweep::None && scene.shows(overlay::circle));
    if ((!followsT && !tabulates) || !section(ui, Section::Construction, true))
        return;
    const Curve curve = subject.fit().curve;
    if (followsT)
        cursorSlider(ui, "t", scene.outlook.cursor, curve.start(), curve.end(), true);
    if (!scene.shows(overlay::construction) && !scene.shows(overlay::lowerCurves) &&
        scene.outlook.page != page::tableau)
        return;
    const int depth = curve.piece(curve.pieceIndexAt(subject.t())).degree();
    int columns = std::min(ui.object().properties.columns.value_or(depth), depth);
    if (slider(ui, "Columns shown", columns, 0, depth, fmt::format("{} of {}", columns, depth)))
        ui.object().properties.columns = columns < depth ? std::optional(columns) : std::nullopt;
}

void motionSection(Ui& ui) {
    const Scene& scene = ui.scene();
    if (!section(ui, Section::Motion, scene.shows(overlay::marks) || scene.shows(overlay::ride)))
        return;
    overlayCheckboxes(ui, Section::Motion);
    checkbox(ui, "Constant speed", ui.object().properties.constantSpeed);
    if (ui.work.shown().holdsMeasures())
        return;
    if (ui.work.curve() && canTravelByLength(ui.work.fit()->curve))
        richText(ui, "Length " + rounded(ui.work.curve()->arcLength().total(), 6), ui.theme().muted);
    else if (ui.object().properties.constantSpeed)
        text("With so many pieces, the point travels by t.", ui.theme().muted);
}

} // namespace

std::span<const SectionDrawer> sectionsOf(const CurveStudy& /*study*/) {
    static constexpr std::array sections{
        methodSection, functionSection,  curveShapeSection,   curveConstructionSection,
        spaceSection,  axesSection,      perturbationSection, showSection,
        sweepSection,  trianglesSection, motionSection,       compareSection,
        dataSection,   renderingSection};
    return sections;
}

} // namespace batten
