// The one way of asking before something is destroyed. Its buttons open clear of the pointer, and the keyboard
// starts on Cancel, so an answer takes a move that no double click or held key makes. No clock is involved, so a
// slow frame changes nothing.

#include "ui/dialogs/dialogs.h"

#include <algorithm>
#include <utility>

namespace batten {
namespace {

float dropClearOfPointer(const Ui& ui) {
    const float middle = float(ui.host.size().y) / 2, pointer = float(ui.input.pointer.y) - middle;
    const float usual = std::min(ui.pixels(80), middle), margin = ui.target(24);
    const float buttonsReach = ui.target(34) + ui.pixels(18); // up from the lower edge
    const float above = pointer - margin, below = pointer + margin + buttonsReach;
    if (usual <= above || usual >= below)
        return usual;
    return below <= middle ? below : above;
}

} // namespace

void confirm(Ui& ui, Confirmation question) {
    question.from = ui.dialog == Dialog::Confirmation ? ui.confirmation.from : ui.dialog;
    question.drop = dropClearOfPointer(ui);
    ui.confirmation = std::move(question);
    ui.dialog = Dialog::Confirmation;
    ui.blanked = false;
    ui.host.events.push_back({Event::Kind::Redraw});
}

void confirmationDialog(Ui& ui) {
    Confirmation& question = ui.confirmation;
    const float height = ImGui::GetIO().DisplaySize.y;
    if (!beginDialog(ui, question.title, 520, std::min(height / 2 + question.drop, height)))
        return;
    text(question.text, ui.theme().ink);
    ImGui::Spacing();
    question.buttons.clear();
    const float width = shareOfRow(int(question.answers.size()) + 1);
    const auto button = [&](std::string_view label, bool isUsual) {
        const bool pressed = choice(ui, label, isUsual, width);
        const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
        question.buttons.push_back({{low.x, low.y}, {high.x, high.y}});
        return pressed;
    };
    std::function<void()> chosen;
    for (const Confirmation::Answer& answer : question.answers) {
        if (button(answer.label, false) || (ImGui::IsItemFocused() && ui.input.pressed == Chord{Enter}))
            chosen = answer.act;
        ImGui::SameLine();
    }
    if (button("Cancel", true) || chosen)
        ui.dialog = Dialog::None;
    ImGui::SetItemDefaultFocus();
    endDialog(ui);
    if (ui.dialog == Dialog::None)
        ui.dialog = question.from;
    if (chosen)
        chosen();
}

} // namespace batten
