// Choosing how to read a table that comes in.

#include "io/text.h"
#include "ui/dialogs/dialogs.h"

namespace batten {
namespace {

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

/// The roles that this column has.
std::string rolesOf(const TablePreview& table, std::size_t column) {
    std::string names;
    for (std::size_t role = 0; role < roleNames.size(); ++role)
        if (table.chosen[role] == column)
            names += fmt::format("{}{}", names.empty() ? "" : ", ", roleNames[role]);
    return names;
}

/// Reads the table with just these roles, and the way round that it is shown.
void previewRoles(Ui& ui, const Roles& roles) {
    TableChoice wanted = ui.columnQuestion.choice;
    wanted.across = ui.columnQuestion.reading.preview.across;
    wanted.down = !wanted.across;
    wanted.columns.clear();
    for (std::size_t role = 0; role < roles.size(); ++role)
        wanted.columns.push_back(
            fmt::format("{}={}", roleNames[role], roles[role] ? std::to_string(roles[role].value_or(0) + 1) : ""));
    previewChoice(ui, wanted);
}

/// A column that takes a role hands its own to the column that had that one.
void roleButton(Ui& ui, const TablePreview& table, std::size_t column, float width) {
    const std::string own = rolesOf(table, column);
    ImGui::PushID(int(column));
    if (quietButton(ui, own.empty() ? "not used" : own, own.empty() ? ui.theme().muted : ui.theme().blue, width))
        ImGui::OpenPopup("roles");
    listArrow(ui, ImGui::GetWindowDrawList(), {lastItem().high.x, lastItem().centre().y});
    if (beginMenu(ui, "roles")) {
        for (std::size_t role = 0; role <= roleNames.size(); ++role) {
            const bool none = role == roleNames.size();
            if (!option(ui, none ? "not used" : roleNames[role], none ? own.empty() : table.chosen[role] == column))
                continue;
            Roles roles = table.chosen;
            std::replace(roles.begin(), roles.end(), std::optional(column),
                         none ? std::nullopt : table.chosen[role]);
            if (!none)
                roles[role] = column;
            previewRoles(ui, roles);
        }
        endMenu();
    }
    ImGui::PopID();
}

/// The roles, the headings, and then the data.
constexpr std::size_t headingRows = 2;

void previewCell(Ui& ui, const TablePreview& table, std::size_t row, std::size_t column, float leastWidth) {
    const Theme& theme = ui.theme();
    const bool taken = !rolesOf(table, column).empty(), isHeading = row < headingRows;
    if (taken)
        ImGui::TableSetBgColor(ImGuiTableBgTarget_CellBg, packed(theme.blue.withAlpha(isHeading ? 0.2 : 0.08)));
    if (row == 0)
        return roleButton(ui, table, column, leastWidth);
    const std::size_t place = row - headingRows;
    const std::string content = isHeading ? headingOf(table, column)
                                : place < table.rows.size() && column < table.rows[place].size()
                                    ? shortened(table.rows[place][column])
                                    : "";
    ui.fonts.push(isHeading ? compat::Face::Bold : compat::Face::Body);
    ImGui::PushStyleColor(ImGuiCol_Text, packed(taken ? theme.ink : theme.muted));
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui.pixels(10));
    ImGui::TextUnformatted(content.c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

/// Always as high, so that the controls stay under the pointer when the table is turned.
void previewTable(Ui& ui, const TablePreview& table) {
    constexpr std::size_t rows = headingRows + TablePreview::mostRows;
    const ImGuiStyle& style = ImGui::GetStyle();
    const float height = rows * (ImGui::GetTextLineHeight() + 2 * style.CellPadding.y) + 2 * style.FramePadding.y +
                         style.ScrollbarSize + 2;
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
            previewCell(ui, table, row, column, std::max(ui.pixels(104), share));
        }
    }
    ImGui::EndTable();
}

void orientationButtons(Ui& ui, const TablePreview& table) {
    const TableChoice& now = ui.columnQuestion.choice;
    const float width = shareOfRow(2);
    if (choice(ui, "One point a row", !table.across, width))
        previewChoice(ui, {.down = true, .comma = now.comma, .skip = now.skip});
    ImGui::SameLine();
    if (choice(ui, "One point a column", table.across, width))
        previewChoice(ui, {.across = true, .comma = now.comma, .skip = now.skip});
}

/// What the table leaves in doubt, apart from its columns.
void doubtControls(Ui& ui, const TablePreview& table) {
    TableChoice wanted = ui.columnQuestion.choice;
    if (table.hasDoubtfulComma || wanted.comma != Comma::Unsettled) {
        const float width = shareOfRow(2);
        if (choice(ui, "12,400 is 12400", wanted.comma == Comma::Thousands, width))
            wanted.comma = Comma::Thousands;
        ImGui::SameLine();
        if (choice(ui, "12,400 is 12.4", wanted.comma == Comma::Decimal, width))
            wanted.comma = Comma::Decimal;
    }
    if (bool counts = wanted.skip > 0;
        (counts || table.countLine > 0) && checkbox(ui, "The first line is a count, and no point", counts))
        wanted.skip = counts ? table.countLine : 0;
    if (wanted != ui.columnQuestion.choice)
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
    doubtControls(ui, question.reading.preview);
    outcome(ui, question);

    const std::size_t count = question.reading.points.size();
    const TablePreview& table = question.reading.preview;
    // Some refusals need no more than the user's word that the columns are right.
    const bool mayInsist = count == 0 && question.choice.columns.empty() && !table.hasDoubtfulComma;
    ImGui::BeginDisabled(count == 0 && !mayInsist);
    const bool pressed = choice(ui,
                                mayInsist    ? "Try these columns"
                                : count == 0 ? "No points"
                                             : fmt::format("Read {} point{}", count, count == 1 ? "" : "s"),
                                count > 0, shareOfRow(1));
    ImGui::EndDisabled();
    if (pressed && mayInsist)
        previewRoles(ui, table.chosen);
    // Once the arrows or Tab have put the keyboard on a control, Enter is that control's.
    const bool entered = ui.input.pressed == Chord{Enter} && !ImGui::GetIO().NavVisible;
    if (count > 0 && !ui.job && (pressed || entered)) {
        ui.attempt([&] { acceptPreview(ui); });
        ui.dialog = Dialog::None;
    }
    endDialog(ui);
}

} // namespace batten
