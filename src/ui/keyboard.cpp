#include "ui/keyboard.h"

#include "ui/commands.h"
#include "ui/guessing.h"

namespace batten {
namespace {

bool isPopupOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
}

/// Whether neither a text field, a list nor a dialog has the keyboard.
bool isFree(const Ui& ui) {
    return !ImGui::GetIO().WantTextInput && !isPopupOpen() && ui.dialog == Dialog::None;
}

bool isInLastRegion(Ui& ui) {
    return ui.region >= (ui.scene().outlook.sheet == Sheet::Points ? Region::Table : Region::Inspector);
}

/// Layouts differ on which digits and signs need Shift.
Chord normalised(Chord chord) {
    if (chord.key < Tab && (chord.key < 'a' || chord.key > 'z'))
        chord.modifiers &= ~unsigned(Shift);
    return chord;
}

const Command* commandFor(const Ui& ui, const Chord& chord) {
    for (const Command& command : commands())
        if ((chord == command.chords[0] || chord == command.chords[1]) && isOffered(ui, command))
            return &command;
    return nullptr;
}

} // namespace

void routeKeyboard(Ui& ui) {
    const int key = ui.input.pressed && isFree(ui) ? ui.input.pressed->key : NoKey;
    const bool toMenus = !ui.embedded && (key == F10 || (key == 'm' && ui.input.modifiers == 0));
    if (key == Tab || toMenus) {
        ui.region = toMenus ? Region::Menu : isInLastRegion(ui) ? Region::Canvas : Region(int(ui.region) + 1);
        ui.enteringRegion = true;
    } else if (ui.input.clicked || (key == Escape && ui.region != Region::Canvas)) {
        ui.region = Region::Canvas;
    } else if (key == Escape && ui.work.presenting) {
        ui.present(false);
    } else if (key == Escape) {
        ui.scene().outlook.selected.reset();
    }
    if (ui.input.clicked || key == Escape)
        ui.work.message.secondsLeft = 0;
    const bool navigating = ui.region != Region::Canvas || isPopupOpen();
    ImGui::GetIO().ConfigFlags = navigating ? ImGuiConfigFlags_NavEnableKeyboard : 0;
}

void runShortcut(Ui& ui) {
    if (!ui.input.pressed)
        return;
    const Chord chord = normalised(*ui.input.pressed);
    const bool quits = chord == Chord{'q', Shortcut};
    const bool typing = ImGui::GetIO().WantTextInput && chord != Chord{'s', Shortcut};
    const bool busy = typing || isPopupOpen() || ui.input.buttons.any();
    const bool isArrow = chord.key >= Left && chord.key <= Down;
    const bool navigates = ui.region != Region::Canvas && (chord.key == Space || isArrow);
    if (!quits && (busy || navigates))
        return;
    if (editsGuess(ui, chord)) {
        editGuess(ui, chord);
        return;
    }
    if (isArrow)
        nudge(ui, std::array<Vec2, 4>{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}}[std::size_t(chord.key - Left)]);
    if (const Command* command = commandFor(ui, chord); command && (!command->isEnabled || command->isEnabled(ui)))
        ui.attempt([&] { command->run(ui); });
}

bool wantsKey(Ui& ui, Chord chord) {
    chord = normalised(chord);
    if (ImGui::GetIO().WantTextInput && (chord.modifiers & Shortcut) != 0 &&
        (chord.key == 'a' || chord.key == 'x' || (chord.key >= Left && chord.key <= Down) ||
         (chord.key >= Home && chord.key <= Backspace)))
        return true;
    if (chord.key == NoKey || belongsToBrowser(chord))
        return false;
    // The keyboard must be able to leave the page, at either end.
    if (chord.key == Tab)
        return !isFree(ui) || (chord.modifiers == 0 && !isInLastRegion(ui));
    return commandFor(ui, chord) || editsGuess(ui, chord) || !isFree(ui) ||
           (chord.key >= Left && chord.key <= Down) || chord.key == Enter;
}

} // namespace batten
