// Motion along the curve, and the view of points in space.

#include "figure/numbers.h"
#include "ui/panel/sections.h"

namespace batten {

void motionSection(Ui& ui) {
    Scene& scene = ui.scene();
    if (methodNamed(scene.curve.method).has(UsesGrid) ||
        !section(ui, Section::Motion, scene.shows(Overlay::Marks) || scene.shows(Overlay::Ride)))
        return;
    overlayCheckbox(ui, Overlay::Marks);
    if (scene.points.spatial)
        overlayCheckbox(ui, Overlay::Ride);
    checkbox(ui, "Constant speed", scene.constantSpeed);
    if (ui.work.fit() && canTravelByLength(ui.work.fit()->curve))
        richText(ui, "Length " + rounded(ui.work.study().arcLength().total(), 6), ui.theme().muted);
    else if (scene.constantSpeed)
        text("With so many pieces, the point travels by t.", ui.theme().muted);
}

void spaceSection(Ui& ui) {
    if (!ui.scene().points.spatial || !section(ui, Section::Space, true))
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
            ui.scene().outlook.view = framing(ui.scene(), ui.work.study(), view);
        }
    }
    checkbox(ui, "Perspective", ui.scene().outlook.view->perspective);
}

} // namespace batten
