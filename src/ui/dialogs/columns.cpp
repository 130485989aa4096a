// Choosing the columns of a table that comes in.

#include "curves/limits.h"
#include "ui/dialogs/dialogs.h"

namespace batten {
namespace {

std::string headingOf(const PointFile& file, std::size_t column) {
    const bool named = column < file.names.size() && !file.names[column].empty();
    return named ? fmt::format("{}: {:.20}", column + 1, file.names[column]) : fmt::format("Column {}", column + 1);
}

void previewTable(Ui& ui, const PointFile& file, std::size_t width) {
    if (!ImGui::BeginTable("preview", int(width),
                           ImGuiTableFlags_ScrollX | ImGuiTableFlags_SizingFixedFit | ImGuiTableFlags_BordersInnerV,
                           {0, 9 * ImGui::GetTextLineHeightWithSpacing()}))
        return;
    for (std::size_t row = 0; row <= file.preview.size(); ++row) {
        ImGui::TableNextRow();
        for (std::size_t column = 0; column < (row == 0 ? width : std::min(width, file.preview[row - 1].size()));
             ++column) {
            ImGui::TableNextColumn();
            const bool taken = std::find(file.chosen.begin(), file.chosen.end(), column) != file.chosen.end();
            if (taken)
                ImGui::TableSetBgColor(ImGuiTableBgTarget_CellBg, packed(ui.theme().blue.withAlpha(0.14)));
            ImGui::TextUnformatted(
                (row == 0 ? headingOf(file, column) : fmt::format("{:.24}", file.preview[row - 1][column]))
                    .c_str());
        }
    }
    ImGui::EndTable();
}

} // namespace

void columnsDialog(Ui& ui) {
    PointFile& file = ui.columnQuestion.guess;
    if (!beginDialog(ui, "Which columns of " + ui.columnQuestion.name + "?", 720))
        return;
    std::size_t width = 2;
    for (const std::vector<std::string>& row : file.preview)
        width = std::clamp<std::size_t>(row.size(), width, 64);
    previewTable(ui, file, width);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const bool taken = axis < file.chosen.size();
        if (!beginCombo(ui, std::string(1, "xyz"[axis]), taken ? headingOf(file, file.chosen[axis]) : "None"))
            continue;
        if (axis == 2 && option("None", !taken))
            file.chosen.resize(2);
        for (std::size_t column = 0; column < width; ++column) {
            if (option(headingOf(file, column), axis < file.chosen.size() && file.chosen[axis] == column)) {
                file.chosen.resize(std::max(file.chosen.size(), axis + 1));
                file.chosen[axis] = column;
            }
        }
        ImGui::EndCombo();
    }
    if (choice(ui, "Read the points", true)) {
        std::vector<std::string> columns(file.chosen.size());
        std::transform(file.chosen.begin(), file.chosen.end(), columns.begin(),
                       [](std::size_t column) { return std::to_string(column + 1); });
        openText(ui, std::move(ui.columnQuestion.bytes), ui.columnQuestion.name, {columns});
        ui.dialog = Dialog::None;
    }
    endDialog(ui);
}

} // namespace batten
