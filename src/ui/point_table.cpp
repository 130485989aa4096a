#include "ui/point_table.h"

#include "figure/numbers.h"
#include "io/text.h"
#include "scene/curve/weights.h"
#include "scene/handles.h"
#include "ui/widgets.h"

namespace batten {
namespace {

/// The new value, while what is typed reads as a number.
std::optional<double> cell(int column, std::optional<double> value, bool editable = true) {
    ImGui::TableSetColumnIndex(column);
    if (!value)
        return std::nullopt;
    std::array<char, 48> typed{};
    // A number that is cut off reads as another, so it is rounded until it fits.
    const float room = ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().FramePadding.x;
    int digits = std::abs(*value) < 1e3 ? 5 : 13;
    while (digits > 1 && ImGui::CalcTextSize(asTyped(*value, digits).c_str()).x > room)
        --digits;
    asTyped(*value, digits).copy(typed.data(), typed.size() - 1);
    ImGui::PushID(column);
    ImGui::SetNextItemWidth(-1);
    ImGui::BeginDisabled(!editable);
    const bool changed = ImGui::InputText("", typed.data(), typed.size(), ImGuiInputTextFlags_AutoSelectAll);
    ImGui::EndDisabled();
    ImGui::PopID();
    return changed ? parseNumber(trimmed(typed.data())) : std::nullopt;
}

/// Cells for the coordinates of a vector, from `first` on. Returns the vector if one was changed.
std::optional<Vec> cells(int first, int dimensions, std::optional<Vec> vector, bool editable = true) {
    bool changed = false;
    for (int axis = 0; axis < dimensions && vector; ++axis) {
        if (const std::optional<double> value = cell(first + axis, (*vector)[axis], editable)) {
            (*vector)[axis] = *value;
            changed = true;
        }
    }
    return changed ? vector : std::nullopt;
}

void drawRow(Ui& ui, std::size_t row, bool timed, bool steered, bool pushed) {
    Scene& scene = ui.scene();
    Object& object = scene.active();
    const int dimensions = object.points.dimensions();
    const Fit* fit = ui.work.study().undisturbed();
    const std::optional<std::size_t> knot = fit ? fit->knots.knotOf(row) : std::nullopt;
    ImGui::TableNextRow();
    ImGui::TableNextColumn();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    if (ImGui::IsWindowHovered() && ui.input.pointer.y >= corner.y &&
        ui.input.pointer.y < corner.y + ImGui::GetFrameHeightWithSpacing())
        ui.focus = {Focus::Kind::Point, row};
    if (scene.outlook.selected == row || ui.focus.is(Focus::Kind::Point, row))
        ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, packed(ui.theme().blue.withAlpha(0.2)));
    if (quietButton(ui, std::to_string(row), ui.theme().muted))
        scene.outlook.selected = row;

    // Given values stay editable when they allow no curve, since that is how it is mended.
    const bool given = object.settings.spacing == Spacing::Given && !object.points.times.empty();
    const std::optional<double> t = given  ? object.points.times[row]
                                    : knot ? std::optional(fit->knots.t[*knot])
                                           : std::nullopt;
    if (const auto value = timed ? cell(1, t, given || !(fit && fit->knots.closed)) : std::nullopt)
        ui.attempt([&] { setTime(scene, given && !object.function() ? nullptr : fit, row, *value); });
    const int first = timed ? 2 : 1;
    if (const auto position = cells(first, dimensions, object.points.positions[row], !object.function()))
        movePoint(scene, row, *position);
    if (const auto weight = object.method().handles.has(Handle::Weights)
                                ? cell(first + dimensions, object.points.weighted(row).weight)
                                : std::nullopt;
        weight && *weight != 0) // as on the way to 0.5
        ui.attempt([&] { setWeight(scene, fit, row, *weight); });
    if (!knot || !steered)
        return;
    if (const auto tangent = cells(first + dimensions, dimensions, fit->tangentLeaving(*knot),
                                   canDrag(*fit, {Focus::Kind::Leaving, *knot})))
        ui.attempt([&] { setTangent(scene, *fit, *knot, Side::Leaving, *tangent); });
    if (const auto push = pushed ? cells(first + 2 * dimensions, dimensions,
                                         fit->knots.points.accelerations.valueOr(*knot, Vec(0)))
                                 : std::nullopt)
        ui.attempt([&] { setAcceleration(scene, *fit, *knot, *push); });
}

} // namespace

void drawPointTable(Ui& ui, const Rect& rect) {
    const Method& method = ui.object().method();
    const bool timed = method.handles.has(Handle::Times), steered = !method.working.arrows.empty(),
               pushed = method.handles.has(Handle::Accelerations);
    std::vector<std::string> names{""};
    if (timed)
        names.emplace_back("t");
    for (const auto& [prefix, shown] : {std::pair("", true), {"v", steered}, {"a", pushed}})
        for (int axis = 0; shown && axis < ui.object().points.dimensions(); ++axis)
            names.push_back(fmt::format("{}{}", prefix, "xyz"[axis]));

    if (method.handles.has(Handle::Weights))
        names.emplace_back("w");

    beginRegion(ui, "Points", rect, {22, 2}, Region::Table);
    ImGui::PushStyleVar(
        ImGuiStyleVar_FramePadding,
        ImVec2(ui.pixels(6), ui.host.isTouchScreen() ? ImGui::GetStyle().FramePadding.y : ui.pixels(3)));
    if (compat::beginScrollingTable("points", int(names.size()),
                                    ImGuiTableFlags_ScrollY | ImGuiTableFlags_SizingStretchSame)) {
        ImGui::TableSetupScrollFreeze(0, 1);
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed,
                                ImGui::CalcTextSize(std::to_string(ui.object().points.size()).c_str()).x +
                                    ui.pixels(20));
        for (const std::string& name : names) {
            ImGui::TableNextColumn();
            text(" " + name, ui.theme().muted);
        }
        ImGuiListClipper clipper;
        clipper.Begin(int(ui.object().points.size()));
        while (clipper.Step()) {
            for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
                ImGui::PushID(row);
                drawRow(ui, std::size_t(row), timed, steered, pushed);
                ImGui::PopID();
            }
        }
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ImGui::End();
}

} // namespace batten
