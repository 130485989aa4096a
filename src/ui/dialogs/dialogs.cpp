#include "ui/dialogs/dialogs.h"

#include "ui/commands/commands.h"
#include "ui/commands/keyboard.h"
#include "ui/lesson/guessing.h"

namespace batten {
namespace {

using Rows = std::vector<std::pair<std::string, std::string_view>>;

Rows touchRows() {
    return {
        {"Tap", "Add a point or a knot; pick an object"},
        {"Drag", "Move a handle, or the view"},
        {"Touch and hold", "Remove a point"},
        {"Two fingers", "Zoom and pan"},
    };
}

Rows mouseRows() {
    return {
        {"Click", "Add a point or a knot; pick an object"},
        {"Drag", "Move a handle, or the view"},
        {"Right-drag", "Pan, in any mode"},
        {"Right-click", "Remove a point"},
        {"Wheel", "Zoom about the pointer"},
        {"Hold X, Y, Z", "Drag, or zoom, along that axis"},
    };
}

void keysDialog(Ui& ui) {
    Rows rows = ui.host.isTouchScreen() ? touchRows() : mouseRows();
    rows.insert(rows.end(), {{"Drag an axis", "Scale it, by its numbers"},
                             {"Arrows", "Nudge the point, or move the view"},
                             {"Tab", "Panel, then inspector, by keyboard"},
                             {ui.host.page() ? "M" : "F10", "Menus, by keyboard"},
                             {"Esc", "Back to the canvas; deselect; leave"}});
    for (const Command& command : commands())
        if (std::string keys = shortcutOf(ui, command); !keys.empty() && isOffered(ui, command))
            rows.emplace_back(std::move(keys), command.title());
    if (!beginDialog(ui, ui.host.isTouchScreen() ? "Touch and keys" : "Keys and mouse", 900))
        return;
    const std::size_t lists = ImGui::GetContentRegionAvail().x < ui.pixels(640) ? 1 : 2;
    const std::size_t length = (rows.size() + lists - 1) / lists;
    if (ImGui::BeginTable("keys", int(2 * lists), ImGuiTableFlags_SizingStretchProp)) {
        for (std::size_t column = 0; column < 2 * lists; ++column)
            ImGui::TableSetupColumn("", 0, std::array{1.2F, 2.7F, 1.15F, 2.2F}[column]);
        for (std::size_t k = 0; k < rows.size(); ++k) {
            const auto& [keys, meaning] = rows[k / lists + k % lists * length];
            ImGui::TableNextColumn();
            text(keys, ui.theme().blue);
            ImGui::TableNextColumn();
            text(meaning, ui.theme().ink);
        }
        ImGui::EndTable();
    }
    endDialog(ui);
}

void aboutDialog(Ui& ui) {
    if (!beginDialog(ui, "Batten " BATTEN_VERSION, 520))
        return;
    text("A batten is the strip of wood that shipwrights bent through their marks: the first spline.",
         ui.theme().ink);
    text(fmt::format("{} on {}", isWebGl ? "WebGL 2" : "OpenGL " + openGlVersion(), driverString(GL_RENDERER)),
         ui.theme().muted);
    text("Made with Dear ImGui, GLFW, GLM, Eigen, muParser and pugixml. The Inter typeface is by Rasmus Andersson, "
         "under the "
         "SIL Open "
         "Font License. Mathematical signs are from DejaVu Sans.",
         ui.theme().muted);
    endDialog(ui);
}

} // namespace

bool beginDialog(Ui& ui, std::string_view title, double width, std::optional<float> bottom) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const std::string name = fmt::format("dialog {}", int(ui.dialog));
    if (!ImGui::IsPopupOpen(name.c_str()))
        ImGui::OpenPopup(name.c_str());
    const float wide = std::max(std::min(ui.pixels(width), screen.x - ui.pixels(24)), ui.pixels(120));
    ImGui::SetNextWindowPos({screen.x / 2, bottom.value_or(screen.y / 2)}, ImGuiCond_Always,
                            {0.5F, bottom ? 1 : 0.5F});
    ImGui::SetNextWindowSizeConstraints({wide, 0},
                                        {wide, std::max(bottom.value_or(screen.y - ui.pixels(24)), ui.pixels(60))});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                        ImVec2(ui.pixels(ui.compact ? 14 : 24), ui.pixels(ui.compact ? 10 : 18)));
    const bool open = ImGui::BeginPopupModal(name.c_str(), nullptr,
                                             ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize |
                                                 ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    if (!open)
        return false;
    const float top = ImGui::GetCursorPosY(), right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x;
    ui.fonts.push(compat::Face::Bold);
    ImGui::AlignTextToFramePadding();
    text(title, ui.theme().ink);
    ImGui::PopFont();
    ImGui::SetCursorPos({right - ImGui::CalcTextSize("Close").x - ui.pixels(20), top});
    if (quietButton(ui, "Close", ui.theme().muted))
        ui.dialog = Dialog::None;
    return true;
}

void endDialog(Ui& ui) {
    const bool listIsOpen = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
    if (ui.input.pressed == Chord{Escape} && !listIsOpen)
        ui.dialog = Dialog::None;
    if (ui.dialog == Dialog::None)
        ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void drawDialog(Ui& ui) {
    switch (ui.dialog) {
    case Dialog::Keys:
        return keysDialog(ui);
    case Dialog::About:
        return aboutDialog(ui);
    case Dialog::Browser:
        return browserDialog(ui);
    case Dialog::Check:
        return checkDialog(ui);
    case Dialog::Columns:
        return columnsDialog(ui);
    case Dialog::Confirmation:
        return confirmationDialog(ui);
    case Dialog::Export:
        return exportDialog(ui);
    case Dialog::Gallery:
        return galleryDialog(ui);
    case Dialog::Guess:
        return guessDialog(ui);
    case Dialog::Handout:
        return handoutDialog(ui);
    case Dialog::UnsavedWork:
        return unsavedWorkDialog(ui);
    case Dialog::Words:
        return wordsDialog(ui);
    case Dialog::None:
        return;
    }
}

} // namespace batten
