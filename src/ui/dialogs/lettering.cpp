#include "io/drawings/lettering.h"
#include "ui/dialogs/dialogs.h"

namespace batten {

void wordsDialog(Ui& ui) {
    if (!beginDialog(ui, "Outlines of a word", 480))
        return;
    text("Each contour becomes an object, with the typeface's own control points.", ui.theme().muted);
    if (ImGui::IsWindowAppearing())
        ImGui::SetKeyboardFocusHere();
    textField(ui, "words", "A word or two", ui.words, -1, ImGuiInputTextFlags_AutoSelectAll);
    const bool entered = ImGui::IsItemDeactivated() && ui.input.pressed == Chord{Enter};
    if (choice(ui, "Open", true, shareOfRow(1)) || entered) {
        ui.dialog = Dialog::None;
        ui.attempt([&] { adoptDrawing(ui, {letteringOf(ui.words), {}}); });
    }
    endDialog(ui);
}

} // namespace batten
