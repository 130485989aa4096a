// The list of objects. A scene of one, in sight, has no need of it.

#include "scene/objects.h"
#include "figure/captions.h"
#include "ui/commands/objects.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

void objectRow(Ui& ui, std::size_t k) {
    Scene& scene = ui.scene();
    const Object& object = scene.objects[k];
    const bool active = k == scene.objects.activeIndex();
    const std::string_view state = object.points.size() == 0                     ? " (no points)"
                                   : ui.work.study().pointsOf(k).error().empty() ? ""
                                                                                 : " (not drawn)";
    const std::string name = fmt::format("{}  {}{}", k + 1, object.method().title, state);
    const Color color = active ? ui.theme().blue : object.hidden ? ui.theme().muted : ui.theme().ink;
    ImGui::PushID(int(k));
    if (bool shown = !object.hidden; tickBox(ui, shown))
        setHidden(scene, k, !shown);
    tooltip(ui, "Show or hide");
    ImGui::SameLine(0, 0);
    if (listRow(ui, name, color, active))
        pickObject(scene, k);
    if (ImGui::IsItemHovered())
        ui.focus = {Focus::Kind::Object, k};
    ImGui::PopID();
}

/// A long list scrolls, and follows the active object.
void objectRows(Ui& ui) {
    constexpr std::size_t mostRows = 5;
    const ObjectList& objects = ui.scene().objects;
    const float height = ImGui::GetFrameHeight();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
    if (objects.size() <= mostRows) {
        for (std::size_t k = 0; k < objects.size(); ++k)
            objectRow(ui, k);
    } else {
        compat::beginChild("objects", {0, (float(mostRows) + 0.5F) * height});
        if (const std::size_t active = objects.activeIndex(); std::exchange(ui.listedObject, active) != active)
            ImGui::SetScrollY(
                std::clamp(ImGui::GetScrollY(), (float(active) + 1 - mostRows) * height, float(active) * height));
        ImGuiListClipper clipper;
        clipper.Begin(int(objects.size()), height);
        while (clipper.Step())
            for (int k = clipper.DisplayStart; k < clipper.DisplayEnd; ++k)
                objectRow(ui, std::size_t(k));
        ImGui::EndChild();
    }
    ImGui::PopStyleVar();
    ImGui::Spacing();
}

void objectButtons(Ui& ui) {
    const float third = shareOfRow(3), width = std::floor(0.88F * third);
    if (choice(ui, "Add…", false, width))
        ImGui::OpenPopup("add");
    if (beginMenu(ui, "add")) {
        for (const auto& [label, add] : {std::pair("A curve", &addCurveObject), {"A surface", &addSurfaceObject}})
            if (const auto run = add; ImGui::MenuItem(label))
                ui.attempt([&] { run(ui); });
        endMenu();
    }
    ImGui::SameLine();
    if (choice(ui, "Duplicate", false, 3 * third - 2 * width))
        ui.attempt([&] { duplicateActive(ui); });

    ImGui::SameLine();
    if (choice(ui, "Delete", false, width))
        deleteActive(ui);
}

} // namespace

void objectsSection(Ui& ui) {
    if ((ui.scene().objects.size() == 1 && !ui.object().hidden) || !section(ui, Section::Objects, true))
        return;
    objectRows(ui);
    objectButtons(ui);
}

} // namespace batten
