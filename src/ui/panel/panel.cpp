#include "curves/fitting/tableau.h"
#include "curves/support/limits.h"
#include "figure/numbers.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

bool suits(Overlay overlay, const Scene& scene) {
    const Method& method = methodNamed(scene.curve.method);
    if (method.has(UsesGrid))
        return Overlays{Overlay::Construction, Overlay::Polygon, Overlay::Wireframe, Overlay::Labels, Overlay::Grid}
            .has(overlay);
    switch (overlay) {
    case Overlay::Tangents:
        return !method.has(ControlPoints | Approximates);
    case Overlay::LowerCurves:
    case Overlay::Family:
        return method.has(OnePolynomial);
    case Overlay::Residuals:
        return method.has(Approximates);
    case Overlay::Joins:
        return !method.has(OnePolynomial);
    case Overlay::Inflections:
        return !scene.points.spatial;
    case Overlay::Construction:
    case Overlay::Polygon:
    case Overlay::Hull:
    case Overlay::Comb:
    case Overlay::Vectors:
    case Overlay::Influence:
    case Overlay::Labels:
    case Overlay::Grid:
        return true;
    default:
        return false;
    }
}

/// It has a strip of its own, so that it neither scrolls away nor covers the picture.
void drawTuckButton(Ui& ui, const Rect& strip) {
    beginRegion(ui, "Panel foot", strip, {18, 8}, Region::Canvas, pointerOnly);
    if (choice(ui, "‹ Hide controls", false))
        ui.panelOut = false;
    ImGui::End();
}

} // namespace

void overlayCheckbox(Ui& ui, Overlay overlay) {
    if (bool on = ui.scene().shows(overlay); checkbox(ui, entryFor(overlayNames, overlay).title, on))
        ui.scene().overlays.set(overlay, on);
}

void constructionSection(Ui& ui) {
    Scene& scene = ui.scene();
    if (const Surface* surface = ui.work.study().surface();
        surface && (scene.shows(Overlay::Construction) || scene.shows(Overlay::Polygon)) &&
        section(ui, Section::Construction, true)) {
        if (slider(ui,
                   {"u", withDecimals(scene.outlook.cursor * surface->extent().x, 2), 0, 1, 0, Animation::Sweep},
                   scene.outlook.cursor))
            ui.work.stop();
        slider(ui, {"v", withDecimals(scene.outlook.cursorAcross * surface->extent().y, 2), 0, 1},
               scene.outlook.cursorAcross);
    }
    const Fit* fit = ui.work.fit();
    if (!fit || fit->knots.size() < 2)
        return;
    const Subject subject{scene, ui.work.study()};
    if (!subject.showsCursor() || !section(ui, Section::Construction, true))
        return;
    const double range = fit->curve.end() - fit->curve.start();
    if (slider(ui, {"t", toResolution(subject.t(), range / 100), 0, 1, 0, Animation::Sweep}, scene.outlook.cursor))
        ui.work.stop();
    if (!scene.shows(Overlay::Construction) && !scene.shows(Overlay::LowerCurves) &&
        scene.outlook.sheet != Sheet::Tableau)
        return;
    const int depth = fit->curve.piece(0).degree();
    int columns = std::min(scene.columns.value_or(depth), depth);
    if (slider(ui, "Columns shown", columns, 0, depth, fmt::format("{} of {}", columns, depth)))
        scene.columns = columns < depth ? std::optional(columns) : std::nullopt;
}

void showSection(Ui& ui) {
    if (!section(ui, Section::Show, !ui.scene().perturbation))
        return;
    constexpr Overlays usual{Overlay::Construction, Overlay::Polygon, Overlay::Tangents,
                             Overlay::Residuals,    Overlay::Comb,    Overlay::Wireframe};
    const bool inLesson = !ui.scene().sections.empty();
    const Scene& start = ui.work.document.steps[ui.work.document.index].start;
    for (const auto& entry : overlayNames) {
        const Overlay overlay = entry.value;
        const bool inUse = (ui.scene().shows(overlay) || start.shows(overlay)) && overlay != Overlay::Grid &&
                           overlay != Overlay::Labels;
        if (suits(overlay, ui.scene()) && (ui.allOverlays || inUse || (usual.has(overlay) && !inLesson)))
            overlayCheckbox(ui, overlay);
    }
    if (int& divisor = ui.scene().arrowDivisor;
        ui.scene().shows(Overlay::Tangents) && (ui.allOverlays || std::max(divisor, start.arrowDivisor) > 1))
        slider(ui, "Length of arrows", divisor, 1, limits::arrowDivisor,
               divisor > 1 ? fmt::format("1/{}", divisor) : "whole");
    if (quietButton(ui, ui.allOverlays ? "Fewer" : "More…", ui.theme().blue))
        ui.allOverlays = !ui.allOverlays;
}

void renderingSection(Ui& ui) {
    if (!section(ui, Section::Rendering, false))
        return;
    const float width = shareOfRow(2);
    for (const auto& entry : pathNames) {
        if (entry.value != Path::Vertex)
            ImGui::SameLine();
        ImGui::BeginDisabled(entry.value == Path::Tessellation && !hasTessellation());
        if (choice(ui, entry.title, ui.renderer.path() == entry.value, width))
            ui.renderer.choosePath(entry.value);
        ImGui::EndDisabled();
    }
    if (ui.compact) // which has no status line
        text(ui.status, ui.theme().ink);
    if (!hasTessellation())
        text(whyNoTessellation(), ui.theme().muted);
    overlayCheckbox(ui, Overlay::Vertices);
    ImGui::PushID("rendering");
    if (!methodNamed(ui.scene().curve.method).has(UsesGrid))
        overlayCheckbox(ui, Overlay::Raw);
    ImGui::PopID();
}

void drawPanel(Ui& ui, Rect rect) {
    if (ui.work.presenting && ui.panelOut && !ui.compact)
        drawTuckButton(ui, rect.cutBottom(ui.pixels(50)));
    beginRegion(ui, "Panel", rect, {18, 8}, Region::Panel);
    if (ui.editingLesson)
        lessonEditor(ui);
    methodSection(ui);
    shapeSection(ui);
    constructionSection(ui);
    spaceSection(ui);
    axesSection(ui);
    perturbationSection(ui);
    showSection(ui);
    motionSection(ui);
    compareSection(ui);
    dataSection(ui);
    renderingSection(ui);
    if (!ui.scene().sections.empty() && !ui.editingLesson && !ui.embedded &&
        quietButton(ui, ui.allControls ? "Only this step's controls" : "All controls", ui.theme().muted))
        ui.allControls = !ui.allControls;
    ImGui::End();
}

} // namespace batten
