#pragma once

#include "ui/commands/commands.h"

/// Who gets a key: the browser, a control, or a command.
namespace batten {

/// Moves the keyboard between regions. Call before ImGui starts its frame.
void routeKeyboard(Ui& ui);

/// Runs the command of the key that was pressed, if the keyboard is free.
void runShortcut(Ui& ui);

/// Whether a page may keep this key from the browser.
bool wantsKey(Ui& ui, Chord chord);

/// The first of a command's keys that works in this host, such as "Ctrl+Shift+Z". Empty if none does.
std::string shortcutOf(const Ui& ui, const Command& command);

/// While a question is open, a command's key has to come twice. This is what the guess so far would do if it came
/// again; empty if nothing.
std::string_view commandBehindGuess(Ui& ui);

} // namespace batten
