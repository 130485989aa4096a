#include "curves/support/limits.h"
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

/// Some go by another name on another kind of object.
std::string_view overlayTitle(const Object& object, Overlay overlay) {
    constexpr auto onSurfaces = std::to_array<std::pair<Overlay, std::string_view>>({
        {Overlay::Construction, "Rows first"},
        {Overlay::Controls, "Control net"},
        {Overlay::Polygon, "Bézier net of one patch"},
        {Overlay::Vectors, "Tangents and normal"},
        {Overlay::Joins, "Continuity at seams"},
        {Overlay::Undisturbed, "Undisturbed surface"},
    });
    const Method& method = object.method();
    if (overlay == Overlay::Vertices && offers(object, Overlay::Wireframe))
        return "Triangles";
    if (overlay == Overlay::Polygon && method.has(OnKnots))
        return "Bézier pieces";
    if (overlay == Overlay::Controls && std::holds_alternative<VolumeRule>(method.makes))
        return "Lattice";
    for (const auto& [own, title] : onSurfaces)
        if (own == overlay && std::holds_alternative<SurfaceRule>(method.makes))
            return title;
    return entryFor(overlayNames, overlay).title;
}

} // namespace

void overlayCheckbox(Ui& ui, Overlay overlay) {
    if (bool on = ui.scene().shows(overlay);
        offers(ui.object(), overlay) && checkbox(ui, overlayTitle(ui.object(), overlay), on))
        chooseOverlay(ui.scene(), overlay, on);
}

void showSection(Ui& ui) {
    if (!section(ui, Section::Show, !ui.object().nudge()))
        return;
    constexpr Overlays usual{Overlay::Construction, Overlay::Polygon,    Overlay::Tangents,     Overlay::Residuals,
                             Overlay::Comb,         Overlay::Wireframe,  Overlay::Controls,     Overlay::Blossoms,
                             Overlay::Weights,      Overlay::Projection, Overlay::ColumnsFirst, Overlay::Stripes,
                             Overlay::Curvature,    Overlay::Slice,      Overlay::Inside};
    constexpr Overlays usualOnSurfaces{Overlay::Vectors, Overlay::Joins};
    // Other sections have these.
    constexpr Overlays elsewhere{Overlay::Undisturbed, Overlay::Band, Overlay::Raw,   Overlay::Vertices,
                                 Overlay::Marks,       Overlay::Ride, Overlay::Cracks};
    constexpr Overlays flatOnly{Overlay::Inflections, Overlay::Projection};
    constexpr Overlays paints{Overlay::Stripes, Overlay::Curvature};
    const bool inLesson = !ui.scene().sections.empty();
    const Scene& start = ui.work.document.step().start;
    for (const auto& entry : overlayNames) {
        const Overlay overlay = entry.value;
        // Stripes and curvature show the same thing, so a step that has one offers the other.
        const bool isTwin = paints.has(overlay) && !(start.active().overlays & paints).empty();
        const bool inUse = (ui.scene().shows(overlay) || start.shows(overlay) || isTwin) &&
                           overlay != Overlay::Grid && overlay != Overlay::Labels;
        const bool applies = !elsewhere.has(overlay) && offers(ui.object().method(), overlay) &&
                             !(flatOnly.has(overlay) && ui.object().points.spatial) &&
                             !(overlay == Overlay::Projection && ui.object().sweep != Sweep::None);
        const bool isUsual =
            usual.has(overlay) || (usualOnSurfaces.has(overlay) && !ui.object().method().makesCurve());
        if (applies && (ui.allOverlays || inUse || (isUsual && !inLesson)))
            overlayCheckbox(ui, overlay);
    }
    if (int& divisor = ui.object().arrowDivisor;
        ui.scene().shows(Overlay::Tangents) &&
        (ui.allOverlays || std::max(divisor, start.active().arrowDivisor) > 1))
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
    if (!offers(ui.object(), Overlay::Cracks)) // or else the section on triangles has it
        overlayCheckbox(ui, Overlay::Vertices);
    ImGui::PushID("rendering");
    overlayCheckbox(ui, Overlay::Raw);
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
