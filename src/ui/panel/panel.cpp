#include "curves/support/limits.h"
#include "scene/edits.h"
#include "ui/kinds.h"
#include "ui/lesson/authoring.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

constexpr std::string_view panelName = "panel";

void drawSections(Ui& ui) {
    objectsSection(ui);
    for (const SectionDrawer draw : ui.work.study().visit([](const auto& own) { return sectionsOf(own); }))
        draw(ui);
    ui.kit.parent = panelName;
    const bool isLimited = !ui.scene().sections.empty() || (ui.work.presenting && !ui.work.document.isPlain());
    if (isLimited && !ui.work.editingLesson && !ui.work.embedded &&
        flatButton(ui.kit, {"all-controls", ui.guard.isLifted ? "Only this step's controls" : "All controls"},
                   ui.theme().muted))
        ui.guard.isLifted = !ui.guard.isLifted;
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

bool section(Ui& ui, Section which, bool openAtFirst) {
    const Sections wanted = ui.scene().sections;
    if (!wanted.empty() && !wanted.has(which) && !ui.guard.isLifted && !ui.work.editingLesson)
        return false;
    const auto known = ui.panel.opened.find(which);
    bool isOpen = known != ui.panel.opened.end() ? known->second : wanted.empty() ? openAtFirst : wanted.has(which);
    const Named<Section>& entry = entryFor(sectionNames, which);
    ui.kit.parent = panelName;
    if (sectionHeading(ui.kit, {entry.name, entry.title}, isOpen))
        ui.panel.opened[which] = isOpen;
    ui.kit.parent = ui.kit.pathOf(entry.name);
    return isOpen;
}

Playback playbackOf(Workspace& work, Animation animation) {
    return {animation == Animation::Wiggle ? "wiggle" : "play", work.playing() == animation,
            [&work, animation] { work.toggle(animation); }};
}

void overlayCheckbox(Ui& ui, Overlay overlay) {
    if (bool on = ui.scene().shows(overlay);
        offers(ui.object(), overlay) &&
        checkbox(ui.kit, {entryFor(overlayNames, overlay).name, overlayTitle(ui.object(), overlay)}, on))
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
        if (applies && (ui.panel.listsAllOverlays || inUse || (isUsual && !inLesson)))
            overlayCheckbox(ui, overlay);
    }
    if (int& divisor = ui.object().arrowDivisor;
        ui.scene().shows(Overlay::Tangents) &&
        (ui.panel.listsAllOverlays || std::max(divisor, start.active().arrowDivisor) > 1))
        slider(ui.kit, {"arrow-length", "Length of arrows"}, divisor, 1, limits::arrowDivisor,
               divisor > 1 ? fmt::format("1/{}", divisor) : "whole");
    if (flatButton(ui.kit, {"more", ui.panel.listsAllOverlays ? "Fewer" : "More…"}, ui.theme().blue))
        ui.panel.listsAllOverlays = !ui.panel.listsAllOverlays;
}

void renderingSection(Ui& ui) {
    if (!section(ui, Section::Rendering, false))
        return;
    EqualRow row{2};
    for (const auto& [path, name, title] : pathNames)
        if (choice(ui.kit, {.name = name, .label = title, .isEnabled = ui.renderer.obstacleTo(path).empty()},
                   ui.renderer.path() == path, row.next()))
            ui.renderer.choosePath(path);
    if (ui.kit.compact) // which has no status line
        text(ui.kit, ui.status, ui.theme().ink);
    if (const std::string obstacle = ui.renderer.obstacleTo(otherPath(ui.renderer.path())); !obstacle.empty())
        remark(ui.kit, obstacle);
    if (!offers(ui.object(), Overlay::Cracks)) // or else the section on triangles has it
        overlayCheckbox(ui, Overlay::Vertices);
    overlayCheckbox(ui, Overlay::Raw);
}

void drawPanel(Ui& ui, const Rect& rect) {
    Rect rest = rect;
    Toolkit& kit = ui.kit;
    PanelState& state = ui.panel;
    // This button has a strip of its own, so that it neither scrolls away nor covers the picture.
    if (ui.work.presenting && state.isOut && !kit.compact) {
        const Rect strip = rest.cutBottom(kit.pixels(50));
        const Group foot = pane(kit, {"panel-foot", "Foot of the panel"}, strip, {18, 8}, Region::Canvas);
        state.isOut = !button(kit, {"hide", "‹ Hide controls"});
    }
    const Group panel = pane(kit, {panelName, "Controls"}, rest, {18, 8}, Region::Panel);
    if (!ui.work.editingLesson || !kit.compact)
        return drawSections(ui);
    eitherChoice(kit, {"lesson", "The lesson"}, {"picture", "The picture"}, state.sectionsInFront);
    if (state.sectionsInFront)
        return drawSections(ui);
    kit.parent.clear(); // the editor's controls have the same names in every layout
    const Group editor(kit, {"editor", "Lesson"});
    lessonEditor(ui);
}

} // namespace batten
