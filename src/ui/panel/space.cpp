// The view of points in space.

#include "ui/panel/sections.h"

namespace batten {

void spaceSection(Ui& ui) {
    if (!ui.scene().isSpatial() || !section(ui, Section::Space, true))
        return;
    struct Angle {
        const char* name;
        double yaw, pitch;
    };
    View view = *ui.work.shown().outlook.view;
    const float width = shareOfRow(4);
    for (const Angle& angle :
         {Angle{"Top", 0, 90}, {"Front", 0, 0}, {"Side", 90, 0}, {"Tilt", View().yaw, View().pitch}}) {
        if (angle.pitch != 90)
            ImGui::SameLine();
        if (choice(ui, angle.name, view.yaw == angle.yaw && view.pitch == angle.pitch, width)) {
            view.yaw = angle.yaw;
            view.pitch = angle.pitch;
            ui.work.glide();
            ui.work.ownView() = framing(ui.work.shown(), ui.work.study(), view);
        }
    }
    checkbox(ui, "Perspective", ui.work.ownView()->perspective);
}

} // namespace batten
