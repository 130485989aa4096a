// Choosing the columns of a table that comes in, and the form of a figure that goes out.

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

void wholeField(Ui& ui, const char* label, int& value, int most) {
    ImGui::AlignTextToFramePadding();
    text(label, ui.theme().muted);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(ui.pixels(100));
    ImGui::InputInt(fmt::format("##{}", label).c_str(), &value, 0);
    value = std::clamp(value, 1, most);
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
        openText(ui, std::move(ui.columnQuestion.bytes), ui.columnQuestion.name, columns);
        ui.dialog = Dialog::None;
    }
    endDialog(ui);
}

void exportDialog(Ui& ui) {
    using Kind = ExportRequest::Kind;
    constexpr std::array titles{"PNG", "SVG", "GIF", "Points", "Samples"};
    constexpr std::array remarks{"A picture of any size.", "Bézier paths and real text, for editing or for print.",
                                 "One loop of what Space plays.",
                                 "The data as CSV, with its parameter values and tangents.",
                                 "Evenly spaced points of the curve, as CSV."};
    ExportRequest& request = ui.exportRequest;
    if (!beginDialog(ui, "Export", 560))
        return;
    const float width = shareOfRow(int(titles.size()));
    for (std::size_t i = 0; i < titles.size(); ++i) {
        if (i > 0)
            ImGui::SameLine();
        if (choice(ui, titles[i], request.kind == Kind(i), width))
            request.kind = Kind(i);
    }
    text(remarks[std::size_t(request.kind)], ui.theme().muted);
    if (request.kind == Kind::Samples)
        wholeField(ui, "Samples", request.samples, int(limits::samples));
    if (request.extension() != ".csv") {
        glm::ivec2& size = request.figure.size;
        wholeField(ui, "Width", size.x, limits::imageSide);
        ImGui::SameLine();
        wholeField(ui, "Height", size.y, limits::imageSide);
        if (ui.scene().outlook.sheet == Sheet::None)
            request.ofInspector = false;
        else if (checkbox(ui, "The inspector's page, in place of the canvas", request.ofInspector))
            size.y = std::max(1, request.ofInspector ? size.x / 4 : size.x * 9 / 16);
        if (!request.ofInspector)
            checkbox(ui, "Title and caption", request.figure.heading);
    }
    const bool proceeds = choice(ui, "Choose a file…", true);
    if (proceeds)
        ui.dialog = Dialog::None;
    endDialog(ui);
    if (proceeds)
        browse(ui, "Export", request.extension(), exportTo);
}

} // namespace batten
