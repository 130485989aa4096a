// These commands of the Edit menu work on whole objects.
#include "scene/editing/objects.h"
#include "ui/commands/groups.h"
#include "ui/surface/net.h"

namespace batten {
namespace {

using enum Command::Trait;

/// It picks a hidden object too, so that the keyboard can show it again.
void pickNextObject(Ui& ui) {
    const ObjectList& objects = ui.scene().objects;
    pickObject(ui.scene(), (objects.activeIndex() + 1) % objects.size());
}

void toggleHidden(Ui& ui) {
    setHidden(ui.scene(), ui.scene().objects.activeIndex(), !ui.object().hidden);
    ui.openSection(Section::Objects);
}

void startNaming(Ui& ui) {
    ui.openSection(Section::Objects);
    ui.panel.isOut = ui.panel.namesObject = true;
}

void toggleGrips(Ui& ui) {
    const bool on = !ui.scene().shows(overlay::grips);
    ui.scene().show(overlay::grips, on);
    if (!on)
        return;
    // The contours of a drawing belong together.
    ui.scene().show(overlay::gripsAll, ui.scene().isDrawing());
    ui.openSection(Section::Transform);
    ui.pointing.tool = Tool::None;
}

// clang-format off
constexpr auto objectCommandRows = std::to_array<Command>({
    {"edit/add-curve", "Add a curve", {{{'c'}}}, {RuleAbove, FreeHand}, addCurveObject},
    {"edit/add-surface", "Add a surface", {{{'c', Shift}}}, {FreeHand}, addSurfaceObject},
    {"edit/duplicate", "Duplicate the object", {{{'d', Shift}}}, {FreeHand}, duplicateActive},
    {"edit/next-object", "Pick the next object", {{{'o'}}}, {PicksObjects}, pickNextObject,
     [](Ui& ui) { return ui.scene().objects.size() > 1; }},
    {"edit/name", "Name and colour…", {{{'o', Shift}}}, {FreeHand}, startNaming},
    {"edit/transform", "Move, turn, scale or mirror", {{{'m', Shift}}}, {FreeHand}, toggleGrips, nullptr,
     [](Ui& ui) { return ui.scene().shows(overlay::grips); }},
    {"edit/hide", "Hide the object", {{{'h'}}}, {FreeHand}, toggleHidden, nullptr,
     [](Ui& ui) { return ui.object().hidden; }},
    {"edit/delete", "Delete the object", {{{Delete, Shift}, {Backspace, Shift}}}, {FreeHand}, deleteActive},
    {"search/space", "Points in space (3D)", {}, {FreeHand},
     [](Ui& ui) { setSpatial(ui.scene(), !ui.object().points.spatial); }},
    {"search/add-row", "Add a row to the net", {}, {AddsPoints}, addNetRow, hasGridNet},
    {"search/add-column", "Add a column to the net", {}, {AddsPoints}, addNetColumn, hasGridNet},
    {"search/remove-row", "Remove a row of the net", {}, {AddsPoints}, removeNetRow, hasGridNet},
    {"search/remove-column", "Remove a column of the net", {}, {AddsPoints}, removeNetColumn, hasGridNet},
    {"search/knot-in-u", "Insert a knot in u", {}, {AddsPoints}, insertKnotInU, hasKnottedNet},
    {"search/knot-in-v", "Insert a knot in v", {}, {AddsPoints}, insertKnotInV, hasKnottedNet},
    {"search/coons", "Fill the net from its border, as a Coons patch", {}, {FreeHand}, fillAsCoonsPatch, hasNet},
});
// clang-format on

} // namespace

constexpr CommandGroup objectCommands{"Objects", objectCommandRows};

void addCurveObject(Ui& ui) {
    addCurve(ui.scene());
    ui.placing = ui.scene().objects.activeIndex();
    ui.pointing.tool = Tool::None;
    ui.openSection(Section::Objects);
    ui.work.tell(fmt::format("{} to place the new curve's points.", ui.host.isTouchScreen() ? "Tap" : "Click"));
}

void addSurfaceObject(Ui& ui) {
    addSurface(ui.scene(), ui.work.study().bounds());
    ui.openSection(Section::Objects);
}

void duplicateActive(Ui& ui) {
    duplicateObject(ui.scene());
    ui.openSection(Section::Objects);
    ui.work.tell("The copy lies on top of the original. Drag a point, or change its method.");
}

void deleteActive(Ui& ui) {
    removeObject(ui.scene(), ui.scene().objects.activeIndex());
}

} // namespace batten
