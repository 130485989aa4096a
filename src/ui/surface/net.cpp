#include "ui/surface/net.h"

#include "curves/support/number.h"
#include "scene/curve/function_edits.h"
#include "scene/surface/net_edits.h"
#include "ui/files/saving.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

/// Reads "6 × 8", with an x, a star or a comma as well. One number serves both ways.
GridSize netSizeOf(std::string typed) {
    for (const std::string_view sign : {"×", "x", "X", "*", ","})
        if (const std::size_t at = typed.find(sign); at != std::string::npos)
            typed.replace(at, sign.size(), ";");
    const std::size_t cut = typed.find(';');
    const auto sideOf = [](const std::string& part) {
        const std::optional<double> side = numberOf(part);
        if (!side || *side != std::floor(*side))
            fail("Type the size of the net as rows × columns, such as 4 x 6.");
        return int(std::clamp(*side, 0.0, 1e9));
    };
    return {sideOf(typed.substr(0, cut)), sideOf(cut == std::string::npos ? typed : typed.substr(cut + 1))};
}

void insertKnotIn(Ui& ui, int direction) {
    const std::string before = ui.object().settings.method;
    insertSurfaceKnot(ui.scene(), direction);
    if (ui.object().settings.method != before)
        ui.work.tell("The surface is the same, and is now a B-spline surface.");
}

/// A NetButton is a command as the section offers it.
struct NetButton {
    std::string_view name, label;
    void (*run)(Ui&);
    std::string_view help;
};

void netButton(Ui& ui, const NetButton& own, float width) {
    if (button(ui.kit, {own.name, own.label}, width))
        ui.work.attempt([&] { own.run(ui); });
    tooltip(ui.kit, own.help);
}

/// Draws some words, and two buttons at the right of them.
void buttonPair(Ui& ui, const std::string& words, const NetButton& first, const NetButton& second) {
    const float left = ImGui::GetCursorPosX(), third = shareOfRow(3), gap = ImGui::GetStyle().ItemSpacing.x;
    ImGui::AlignTextToFramePadding();
    unwrappedText(ui.kit, words);
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + std::floor(1.3F * third) + gap);
    netButton(ui, first, std::floor(0.7F * third));
    ImGui::SameLine();
    netButton(ui, second, widthLeft());
}

void gridButtons(Ui& ui) {
    const auto grid = std::get<GridSize>(ui.object().settings.get(gridSetting));
    const std::string_view adding = takesKnots(ui.object()) ? "The surface keeps its shape"
                                                            : "After the selected point, or else at (u, v)",
                           removing = "The selected point's, or else the nearest to (u, v)";
    buttonPair(ui, fmt::format("{} rows", grid.rows), {"add-row", "Add", addNetRow, adding},
               {"remove-row", "Remove", removeNetRow, removing});
    buttonPair(ui, fmt::format("{} columns", grid.columns), {"add-column", "Add", addNetColumn, adding},
               {"remove-column", "Remove", removeNetColumn, removing});
    if (takesKnots(ui.object()))
        buttonPair(ui, "Insert a knot", {"knot-u", "in u", insertKnotInU, "At the value of u, under Construction"},
                   {"knot-v", "in v", insertKnotInV, "At the value of v, under Construction"});
}

void startingControls(Ui& ui) {
    const float third = shareOfRow(3);
    textField(ui.kit, {"size", "Rows × columns"}, ui.panel.flatNetSize,
              {.hint = "4 × 4", .width = third, .selectsAll = true});
    if (wasEntered(ui.kit))
        ui.work.attempt([&] { newFlatNet(ui); });
    tooltip(ui.kit, "The rows and columns of a new flat net");
    ImGui::SameLine();
    netButton(ui, {"flat", "Flat net", newFlatNet, "Start again from a flat net of that size"}, third);
    ImGui::SameLine();
    netButton(ui, {"function", "f(x, y)", typeSurfaceFunction, "Start again from a function z = f(x, y)"},
              widthLeft());
}

} // namespace

void netSection(Ui& ui) {
    if (!section(ui, Section::Net, !sampledFunction(ui.object())))
        return;
    if (!ui.guard.isOn())
        startingControls(ui);
    if (hasGridNet(ui) && ui.guard.mayAddPoints())
        gridButtons(ui);
    if (hasNet(ui))
        netButton(ui,
                  {"coons", "Fill from the border", fillAsCoonsPatch, "Make the inside of the net a Coons patch"},
                  shareOfRow(1));
}

void newFlatNet(Ui& ui) {
    const GridSize size = netSizeOf(ui.panel.flatNetSize);
    Scene tried = ui.scene(); // a size that is refused must not close the open file
    chooseFlatNet(tried, size);
    ui.work.glide();
    makeWayForPoints(ui);
    chooseFlatNet(ui.scene(), size);
    ui.openSection(Section::Net);
    ui.panel.isOut = true;
}

void addNetRow(Ui& ui) {
    addNetLine(ui.scene(), 1);
}

void addNetColumn(Ui& ui) {
    addNetLine(ui.scene(), 0);
}

void removeNetRow(Ui& ui) {
    removeNetLine(ui.scene(), 1);
}

void removeNetColumn(Ui& ui) {
    removeNetLine(ui.scene(), 0);
}

void insertKnotInU(Ui& ui) {
    insertKnotIn(ui, 0);
}

void insertKnotInV(Ui& ui) {
    insertKnotIn(ui, 1);
}

void fillAsCoonsPatch(Ui& ui) {
    fillFromBorder(ui.scene());
}

bool hasGridNet(Ui& ui) {
    return isOnGrid(ui.object()) && hasNet(ui);
}

bool hasKnottedNet(Ui& ui) {
    return takesKnots(ui.object()) && hasNet(ui);
}

bool hasNet(Ui& ui) {
    return ui.work.study().as<SurfaceStudy>() && ui.work.study().surface();
}

} // namespace batten
