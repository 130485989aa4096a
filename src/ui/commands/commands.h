#pragma once

#include "ui/ui.h"

namespace batten {

/// One thing that the user can ask for. The menus, the shortcuts and the list of keys all read these.
struct Command {
    enum class Hosts { Both, Window, Page };
    /// What a guarded step has to offer for it to run.
    enum class Needs { Nothing, AddedPoints, Picking, Methods, Drawing, FreeHand };

    /// Empty for a command that has only a key.
    std::string_view menu;
    /// One that starts with a dash has a line above it.
    std::string_view label;
    std::array<Chord, 2> chords;
    void (*run)(Ui&);
    bool (*isEnabled)(Ui&) = nullptr;
    bool (*isOn)(Ui&) = nullptr;
    Hosts hosts = Hosts::Both;
    Needs needs = Needs::Nothing;

    std::string_view title() const { return label.substr(label.starts_with('-') ? 1 : 0); }
};

std::span<const Command> commands();

/// Whether this host has it at all.
bool isOffered(const Ui& ui, const Command& command);
/// If it is enabled. One that a guarded step does not offer changes nothing, and says so.
void run(Ui& ui, const Command& command);

void perturbationDemo(Ui& ui);
/// To the document's own file, or to one that it asks for.
void save(Ui& ui);
/// Plays what the scene has to show, or stops.
void togglePlay(Ui& ui);
/// Moves the selected point by a pixel, or by ten with Shift. With none selected, moves the view.
void nudge(Ui& ui, const Vec2& way);

} // namespace batten
