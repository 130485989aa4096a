// Choosing how to read a table that comes in.

#include "io/text.h"
#include "ui/dialogs/dialogs.h"

namespace batten {
namespace {

constexpr std::string_view axisLetters = "xyz";

std::string shortened(std::string_view text) {
    constexpr std::size_t longest = 22;
    return clipped(text, longest) + (text.size() > longest ? "…" : "");
}

std::string headingOf(const TablePreview& table, std::size_t column) {
    const bool named = column < table.names.size() && !table.names[column].empty();
    return named ? fmt::format("{}: {}", column + 1, shortened(table.names[column]))
                 : fmt::format("{} {}", table.across ? "Row" : "Column", column + 1);
}

std::size_t widthOf(const TablePreview& table) {
    std::size_t width = 2;
    for (const std::vector<std::string>& row : table.rows)
        width = std::max(width, row.size());
    return width;
}

/// The letters of the axes that this column gives.
std::string axesFrom(const TablePreview& table, std::size_t column) {
    std::string letters;
    for (std::size_t axis = 0; axis < table.chosen.size(); ++axis)
        if (table.chosen[axis] == column)
            letters += fmt::format("{}{}", letters.empty() ? "" : ", ", axisLetters[axis]);
    return letters;
}

/// The axes' letters, the headings, and then the data.
constexpr std::size_t headingRows = 2;

std::string contentOf(const TablePreview& table, std::size_t row, std::size_t column) {
    if (row < headingRows)
        return row == 0 ? axesFrom(table, column) : headingOf(table, column);
    row -= headingRows;
    return row < table.rows.size() && column < table.rows[row].size() ? shortened(table.rows[row][column]) : "";
}

void previewCell(Ui& ui, const TablePreview& table, std::size_t row, std::size_t column, float leastWidth) {
    const Theme& theme = ui.theme();
    const bool taken = !axesFrom(table, column).empty(), isHeading = row < headingRows;
    if (taken)
        ImGui::TableSetBgColor(ImGuiTableBgTarget_CellBg, packed(theme.blue.withAlpha(isHeading ? 0.2 : 0.08)));
    ui.fonts.push(isHeading ? compat::Face::Bold : compat::Face::Body);
    ImGui::PushStyleColor(ImGuiCol_Text, packed(row == 0 ? theme.blue : taken ? theme.ink : theme.muted));
    const float left = ImGui::GetCursorPosX();
    ImGui::TextUnformatted(contentOf(table, row, column).c_str());
    ImGui::SameLine(0, 0);
    ImGui::Dummy({std::max(left + leastWidth - ImGui::GetCursorPosX(), 0.0F), 0});
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

/// Always as high, so that the controls stay under the pointer when the table is turned.
void previewTable(Ui& ui, const TablePreview& table) {
    constexpr std::size_t rows = headingRows + TablePreview::mostRows;
    const ImGuiStyle& style = ImGui::GetStyle();
    const float height = rows * (ImGui::GetTextLineHeight() + 2 * style.CellPadding.y) + style.ScrollbarSize + 2;
    const std::size_t width = widthOf(table);
    const float share = (ImGui::GetContentRegionAvail().x - 2) / float(width) - 2 * style.CellPadding.x - 2;
    // The shape is in the name, so that no column keeps its width from another table.
    if (!compat::beginScrollingTable(fmt::format("preview {} {}", width, table.across).c_str(), int(width),
                                     ImGuiTableFlags_ScrollX | ImGuiTableFlags_SizingFixedFit |
                                         ImGuiTableFlags_BordersV | ImGuiTableFlags_BordersOuterH,
                                     {0, height}))
        return;
    for (std::size_t row = 0; row < rows; ++row) {
        ImGui::TableNextRow();
        for (std::size_t column = 0; column < width; ++column) {
            ImGui::TableNextColumn();
            previewCell(ui, table, row, column, std::max(ui.pixels(84), share));
        }
    }
    ImGui::EndTable();
}

void orientationButtons(Ui& ui, const TablePreview& table) {
    const float width = shareOfRow(2);
    if (choice(ui, "One point a row", !table.across, width) && table.across)
        previewChoice(ui, {.down = true});
    ImGui::SameLine();
    if (choice(ui, "One point a column", table.across, width) && !table.across)
        previewChoice(ui, {.across = true});
}

void axisLists(Ui& ui, const TablePreview& table) {
    std::vector<std::size_t> chosen = table.chosen;
    for (std::size_t axis = 0; axis < axisLetters.size(); ++axis) {
        const bool taken = axis < table.chosen.size();
        if (!beginCombo(ui, axisLetters.substr(axis, 1), taken ? headingOf(table, table.chosen[axis]) : "None"))
            continue;
        if (axis == 2 && option(ui, "None", !taken))
            chosen.resize(2);
        for (std::size_t column = 0; column < widthOf(table); ++column) {
            if (option(ui, headingOf(table, column), taken && table.chosen[axis] == column)) {
                chosen.resize(std::max(chosen.size(), axis + 1));
                chosen[axis] = column;
            }
        }
        ImGui::EndCombo();
    }
    if (chosen == table.chosen)
        return;
    TableChoice wanted{.across = table.across, .down = !table.across};
    for (const std::size_t column : chosen)
        wanted.columns.push_back(std::to_string(column + 1));
    previewChoice(ui, wanted);
}

/// The notes on this reading, or why it gives no points.
void outcome(Ui& ui, const ColumnQuestion& question) {
    ImGui::BeginChild("outcome", {0, 3 * ImGui::GetTextLineHeightWithSpacing()});
    if (!question.refusal.empty())
        text(question.brief(question.refusal), ui.theme().vermilion);
    for (const std::string& note : question.reading.notes)
        text(question.brief(note), ui.theme().muted);
    ImGui::EndChild();
}

} // namespace

void columnsDialog(Ui& ui) {
    const ColumnQuestion& question = ui.columnQuestion;
    if (!beginDialog(ui, fmt::format("Which are the points in {}?", shortened(question.name)), 720))
        return;
    orientationButtons(ui, question.reading.preview);
    previewTable(ui, question.reading.preview);
    axisLists(ui, question.reading.preview);
    outcome(ui, question);

    const std::size_t count = question.reading.points.size();
    ImGui::BeginDisabled(count == 0);
    const bool pressed =
        choice(ui, count == 0 ? "No points" : fmt::format("Read {} point{}", count, count == 1 ? "" : "s"),
               count > 0, shareOfRow(1));
    ImGui::EndDisabled();
    // Once the arrows or Tab have put the keyboard on a control, Enter is that control's.
    const bool entered = ui.input.pressed == Chord{Enter} && !ImGui::GetIO().NavVisible;
    if (count > 0 && !ui.job && (pressed || entered)) {
        ui.attempt([&] { acceptPreview(ui); });
        ui.dialog = Dialog::None;
    }
    endDialog(ui);
}

} // namespace batten
