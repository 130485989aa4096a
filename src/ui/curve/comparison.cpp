// Curves pinned for comparison.

#include "figure/captions.h"
#include "scene/curve/edits.h"
#include "ui/curve/sections.h"

namespace batten {

void compareSection(Ui& ui) {
    Object& object = ui.object();
    if (!section(ui, Section::Compare, !object.pinned.empty()))
        return;
    const std::vector<std::string> names = describeCurves(object);
    for (std::size_t i = 0; i < object.pinned.size(); ++i) {
        ImGui::PushID(int(i));
        if (quietButton(ui, names[i], ui.theme().lettering(ui.theme().series(i)),
                        std::max(ImGui::GetContentRegionAvail().x - ui.pixels(32), 1.0F)))
            object.pinned[i] = std::exchange(object.settings, object.pinnedCurves()[i]);
        tooltip(ui, "Swap with the live curve, to change its settings");
        ImGui::SameLine(0, 0);
        if (quietButton(ui, "×", ui.theme().muted))
            object.pinned.erase(object.pinned.begin() + std::ptrdiff_t(i));
        ImGui::PopID();
    }
    if (bool shared = object.properties.sharedParameters;
        !object.pinned.empty() && checkbox(ui, "Same parameters for all", shared)) {
        object.pinned = object.pinnedCurves();
        object.properties.sharedParameters = shared;
    }
    if (object.pinned.size() < limits::pinned && choice(ui, "Pin this curve", false, shareOfRow(1)))
        object.pinned.push_back(object.settings);
    if (object.method().setting(parametersSetting.name) &&
        choice(ui, "Uniform, centripetal, chord", false, shareOfRow(1)))
        compareSpacings(ui.scene());
}

} // namespace batten
