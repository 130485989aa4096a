#pragma once

#include "ui/ui.h"

namespace batten {

/// One thing that the user can ask for. The menus, the shortcuts and the list of keys all read these.
struct Command {
    /// Empty for a command that has only a key.
    std::string_view menu;
    /// One that starts with a dash has a line above it.
    std::string_view label;
    std::array<Chord, 2> chords;
    void (*run)(Ui&);
    bool (*isEnabled)(Ui&) = nullptr;
    bool (*isOn)(Ui&) = nullptr;

    std::string_view title() const { return label.substr(label.starts_with('-') ? 1 : 0); }
};

std::span<const Command> commands();

void perturbationDemo(Ui& ui);

/// Such as "Ctrl+Shift+Z".
std::string nameOf(const Chord& chord);

/// Runs the command of the key that was pressed, if the keyboard is free.
void runShortcut(Ui& ui);

} // namespace batten
