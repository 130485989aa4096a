// The dialogs of the Help menu.

#include "gpu/checks/self_check.h"
#include "ui/commands/commands.h"
#include "ui/dialogs/dialogs.h"

namespace batten {

void startCheck(Ui& ui) {
    ui.startJob("Checking the graphics driver", [&ui](const Progress& progress) {
        ui.dialogs.checkReport = "Batten " BATTEN_VERSION "\n" + checkDriver(ui.renderer, progress).text();
        ui.dialogs.open = Dialog::Check;
    });
}

void checkDialog(Ui& ui) {
    text(ui.kit, ui.dialogs.checkReport, ui.theme().ink);
    if (mainButton(ui.kit, {"copy", "Copy the report"})) {
        ui.host.setClipboard(ui.dialogs.checkReport);
        ui.work.tell("Copied the report.");
        ui.dialogs.close();
    }
}

void keysDialog(Ui& ui) {
    const bool touch = ui.host.isTouchScreen();
    std::vector<std::pair<std::string, std::string_view>> rows{
        {touch ? "Tap" : "Click", "Add a point or a knot; pick an object"}, {"Drag", "Move a handle, or the view"}};
    if (touch)
        rows.insert(rows.end(), {{"Touch and hold", "Remove a point"}, {"Two fingers", "Zoom and pan"}});
    else
        rows.insert(rows.end(), {{"Right-drag", "Pan, in any mode"},
                                 {"Right-click", "Remove a point"},
                                 {"Wheel", "Zoom about the pointer"},
                                 {"Hold X, Y, Z", "Drag, or zoom, along that axis"}});
    rows.insert(rows.end(), {{"Drag an axis", "Scale it, by its numbers"},
                             {"Arrows", "Nudge the point, or move the view"},
                             {"Tab", "Panel, then inspector, by keyboard"},
                             {ui.host.browser() ? "M" : "F10", "Menus, by keyboard"},
                             {"Esc", "Back to the canvas; deselect; leave"}});
    for (const Command& command : commands())
        if (std::string keys = shortcutOf(ui.host, command); !keys.empty() && isOffered(ui, command))
            rows.emplace_back(std::move(keys), command.label);
    const std::size_t lists = widthLeft() < ui.kit.pixels(640) ? 1 : 2;
    const std::size_t length = (rows.size() + lists - 1) / lists;
    if (ImGui::BeginTable("keys", int(2 * lists), ImGuiTableFlags_SizingStretchProp)) {
        for (std::size_t column = 0; column < 2 * lists; ++column)
            ImGui::TableSetupColumn("", 0, std::array{1.2F, 2.7F, 1.15F, 2.2F}[column]);
        for (std::size_t k = 0; k < rows.size(); ++k) {
            const auto& [keys, meaning] = rows[k / lists + k % lists * length];
            ImGui::TableNextColumn();
            text(ui.kit, keys, ui.theme().blue);
            ImGui::TableNextColumn();
            text(ui.kit, meaning, ui.theme().ink);
        }
        ImGui::EndTable();
    }
}

void aboutDialog(Ui& ui) {
    text(ui.kit, "A batten is the strip of wood that shipwrights bent through their marks: the first spline.",
         ui.theme().ink);
    remark(ui.kit,
           fmt::format("{} on {}", isWebGl ? "WebGL 2" : "OpenGL " + openGlVersion(), driverString(GL_RENDERER)));
    remark(ui.kit, "Made with Dear ImGui, GLFW, GLM, Eigen, muParser and pugixml. The Inter typeface is by Rasmus "
                   "Andersson, under the SIL Open Font License. Mathematical signs are from DejaVu Sans.");
}

} // namespace batten
