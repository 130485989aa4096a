#include "curves/support/limits.h"
#include "figure/overlay.h"
#include "scene/edits.h"
#include "ui/kinds.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

/// It has a strip of its own, so that it neither scrolls away nor covers the picture.
void drawTuckButton(Ui& ui, const Rect& strip) {
    beginRegion(ui, "Panel foot", strip, {18, 8}, Region::Canvas, pointerOnly);
    if (choice(ui, "‹ Hide controls", false))
        ui.panelOut = false;
    ImGui::End();
}

void chooseFront(Ui& ui) {
    const float width = shareOfRow(2);
    if (choice(ui, "The lesson", ui.editorInFront, width))
        ui.editorInFront = true;
    ImGui::SameLine();
    if (choice(ui, "The picture", !ui.editorInFront, width))
        ui.editorInFront = false;
}

void drawSections(Ui& ui) {
    objectsSection(ui);
    for (const SectionDrawer draw : ui.work.study().visit([](const auto& own) { return sectionsOf(own); }))
        draw(ui);
    const bool isLimited = !ui.scene().sections.empty() || (ui.work.presenting && !ui.work.document.isPlain());
    if (isLimited && !ui.work.editingLesson && !ui.embedded &&
        quietButton(ui, ui.allControls ? "Only this step's controls" : "All controls", ui.theme().muted))
        ui.allControls = !ui.allControls;
}

void overlayCheckbox(Ui& ui, const Overlay& row) {
    if (bool on = ui.scene().shows(row.name); checkbox(ui, row.title, on))
        chooseOverlay(ui.scene(), row.name, on);
}

} // namespace

void overlayCheckboxes(Ui& ui, Section section) {
    for (const Overlay* row : overlaysListed(ui.scene(), section))
        overlayCheckbox(ui, *row);
}

void showSection(Ui& ui) {
    if (!section(ui, Section::Show, !ui.object().nudge()))
        return;
    const bool inLesson = !ui.scene().sections.empty();
    const Scene& start = ui.work.document.step().start;
    for (const Overlay* row : overlaysListed(ui.scene(), Section::Show)) {
        // Stripes and curvature show the same thing, so a step that has one offers the other.
        const bool isTwin = (row->name == overlay::stripes || row->name == overlay::curvature) &&
                            (start.shows(overlay::stripes) || start.shows(overlay::curvature));
        const bool inUse =
            (ui.scene().shows(row->name) || start.shows(row->name) || isTwin) && !sceneOverlays.contains(row->name);
        if (ui.allOverlays || inUse || (row->isUsual && !inLesson))
            overlayCheckbox(ui, *row);
    }
    if (int& divisor = ui.object().properties.arrowDivisor;
        ui.scene().shows(overlay::tangents) &&
        (ui.allOverlays || std::max(divisor, start.active().properties.arrowDivisor) > 1))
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
        ImGui::BeginDisabled(!ui.renderer.obstacleTo(entry.value).empty());
        if (choice(ui, entry.title, ui.renderer.path() == entry.value, width))
            ui.renderer.choosePath(entry.value);
        ImGui::EndDisabled();
    }
    if (ui.compact) // which has no status line
        text(ui.status, ui.theme().ink);
    if (const std::string obstacle = ui.renderer.obstacleTo(otherPath(ui.renderer.path())); !obstacle.empty())
        text(obstacle, ui.theme().muted);
    ImGui::PushID("rendering");
    overlayCheckboxes(ui, Section::Rendering);
    ImGui::PopID();
}

void drawPanel(Ui& ui, Rect rect) {
    if (ui.work.presenting && ui.panelOut && !ui.compact)
        drawTuckButton(ui, rect.cutBottom(ui.pixels(50)));
    const bool sharesWithEditor = ui.work.editingLesson && ui.compact;
    beginRegion(ui, "Panel", rect, {18, 8}, Region::Panel);
    if (sharesWithEditor)
        chooseFront(ui);
    if (sharesWithEditor && ui.editorInFront)
        lessonEditor(ui);
    else
        drawSections(ui);
    ImGui::End();
}

} // namespace batten
