// The axes in the plane: how they are scaled, their limits and their names.

#include "curves/support/limits.h"
#include "curves/support/number.h"
#include "figure/numbers.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

/// With the digits that tell two limits this far apart from each other, and from their neighbours.
std::string limitText(double value, double range) {
    if (!(range > 0)) // the last picture may have been in space, and seen from behind
        return asTyped(value, 3);
    const double digits = std::ceil(std::log10(std::max(std::abs(value), range) / range)) + 3;
    if (std::abs(value) < range / 2000)
        return "0";
    if (range >= 100 && std::abs(value) < 1e7)
        return fmt::format("{:.0f}", value);
    return asTyped(value, int(std::clamp(digits, 3.0, 17.0)));
}

/// A limit that passes the other takes it along, so that the two can be typed in either order.
void limitField(Ui& ui, int axis, bool upper, float width) {
    Box limits = ui.canvas.camera.limits();
    double& limit = (upper ? limits.high : limits.low)[axis];
    const double range = limits.size()[axis];
    const std::string shown = limitText(limit, range);
    entryField(ui, {upper ? "high" : "low", shown, shown, width}, [&](const std::string& typed) {
        limit = requireNumber(typed);
        if (limits.size()[axis] <= 0)
            (upper ? limits.low : limits.high)[axis] = limit + (upper ? -range : range);
        if (!isDrawable(limits.low[axis], limits.high[axis]))
            fail("Those limits are too close together, or too large, for double precision.");
        ui.work.scaleAxes(withLimits(ui.canvas.view, limits));
    });
}

void axisRow(Ui& ui, int axis) {
    ImGui::PushID(axis);
    const float width = shareOfRow(3);
    std::string& name = ui.object().points.names[std::size_t(axis)];
    if (std::string typed = name;
        textField(ui, "name", axis == 0 ? "x" : "y", typed, width) && typed.size() <= limits::captionBytes)
        name = typed;
    tooltip(ui, "The name of the axis");
    for (const bool upper : {false, true}) {
        ImGui::SameLine();
        limitField(ui, axis, upper, width);
        tooltip(ui, fmt::format("The {} {} in sight", upper ? "highest" : "lowest", "xy"[axis]));
    }
    ImGui::PopID();
}

} // namespace

void axesSection(Ui& ui) {
    const Scene& scene = ui.scene();
    const Object& object = scene.active();
    const View view = *ui.work.shown().outlook.view;
    const bool equal = view.fill == 0 && view.stretch == 1;
    // Most scenes are shapes, and have no use for it.
    const Vec size = ui.work.study().bounds().size();
    const bool sliver = scene.objects.pointCount() > 2 && size.y > 1.5 * size.x;
    const bool graph = !equal || sliver || scene.outlook.stretch || object.points.names != PointSet().names ||
                       object.settings.spacing == Spacing::X;
    if (scene.isSpatial() || !(graph || ui.opened.contains(Section::Axes)) || ui.canvas.camera.viewport.empty() ||
        !section(ui, Section::Axes, true))
        return;
    const float width = shareOfRow(2);
    if (choice(ui, "Equal", equal, width))
        ui.work.stretchView(1);
    ImGui::SameLine();
    if (choice(ui, "Fill", view.fill == 1, width))
        ui.work.stretchView(autoStretch);
    tooltip(ui, "Scales each axis to fill the picture. Drag the numbers along an axis to scale it by hand.");
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2(ui.pixels(6), ui.pixels(5)));
    axisRow(ui, 0);
    axisRow(ui, 1);
    ImGui::PopStyleVar();
}

} // namespace batten
