#include "ui/widgets/fields.h"

#include "ui/widgets/widgets.h"

namespace batten {
namespace {

/// Over the field that was drawn last.
void showAtRest(const Ui& ui, const EntryField& field) {
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax(),
                 padding = ImGui::GetStyle().FramePadding;
    const std::string& shown = field.shown.empty() ? field.text : field.shown;
    const double width = richWidth(ui, shown), room = high.x - low.x - 2 * padding.x;
    // A number that is cut off reads as another, so it is set smaller until it fits.
    const double scale = field.shown.empty() || width <= room ? 1 : std::max(room / width, 0.1);
    ImGui::PushClipRect(low, high, true);
    putRich(ui, {field.isQuiet ? high.x - padding.x - scale * width : low.x + padding.x, (low.y + high.y) / 2},
            shown, ImGui::GetStyle().Alpha < 1 ? ui.theme().muted : ui.theme().ink, scale);
    ImGui::PopClipRect();
}

/// Returns whether it was taken.
bool offer(Ui& ui, Draft& draft, const std::function<void(const std::string&)>& take) {
    const Document before = ui.work.document;
    try {
        if (draft.wasRefused)
            ui.work.message.secondsLeft = 0;
        take(draft.text);
        return true;
    } catch (const Error& error) {
        ui.work.document = before;
        draft.wasRefused = true;
        ui.work.tell(draft.problem = error.what(), true);
        return false;
    }
}

} // namespace

void entryField(Ui& ui, const EntryField& field, const std::function<void(const std::string&)>& take) {
    const ImGuiID key = ImGui::GetID(field.id);
    auto found = ui.drafts.find(key);
    if (found != ui.drafts.end() && !found->second.isBeingTyped && found->second.start != field.text) {
        ui.drafts.erase(found); // the value has changed some other way
        found = ui.drafts.end();
    }
    const bool resting = found == ui.drafts.end(), refused = !resting && !found->second.problem.empty();
    std::string typed = resting ? field.text : found->second.text;
    const Theme& theme = ui.theme();
    const ImU32 clear = 0, frame = ImGui::ColorConvertFloat4ToU32(ImGui::GetStyleColorVec4(ImGuiCol_FrameBg));
    ImGui::PushStyleColor(ImGuiCol_Text,
                          resting ? clear : packed(refused ? theme.lettering(theme.vermilion) : theme.ink));
    ImGui::PushStyleColor(ImGuiCol_Border, refused                    ? packed(theme.vermilion)
                                           : resting && field.isQuiet ? clear
                                                                      : packed(theme.rule));
    ImGui::PushStyleColor(ImGuiCol_FrameBg, resting && field.isQuiet ? clear : frame);
    compat::pushNavigable(!field.isQuiet || !resting);
    textField(ui, field.id, "", typed, field.width, ImGuiInputTextFlags_AutoSelectAll);
    compat::popNavigable();
    ImGui::PopStyleColor(3);
    if (resting && field.isQuiet && ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), packed(theme.blue),
                                            ui.pixels(4));
    if (resting)
        showAtRest(ui, field);

    if (ImGui::IsItemActive()) {
        Draft& draft = ui.drafts.try_emplace(key, Draft{field.text}).first->second;
        draft.problem = draft.text == typed ? draft.problem : "";
        draft.text = typed;
        draft.isBeingTyped = ui.input.keepsEnter = true;
        // Refused text keeps the keyboard, or the keys that correct it would be shortcuts.
        if (!resting && ui.input.pressed == Chord{Enter} && (draft.text == draft.start || offer(ui, draft, take))) {
            ui.drafts.erase(key);
            compat::leaveField();
        }
    } else if (!resting && std::exchange(found->second.isBeingTyped, false)) {
        Draft& draft = found->second;
        draft.text = typed;
        if (ui.input.pressed == Chord{Escape} || draft.text == draft.start || offer(ui, draft, take))
            ui.drafts.erase(key);
        else
            draft.start = field.text;
    } else if (refused) {
        tooltip(ui, found->second.problem);
    }
}

bool hasOpenEntry(const Ui& ui) {
    return ImGui::GetIO().WantTextInput && std::any_of(ui.drafts.begin(), ui.drafts.end(), [](const auto& entry) {
               return entry.second.isBeingTyped && entry.second.text != entry.second.start;
           });
}

} // namespace batten
