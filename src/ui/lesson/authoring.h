#pragma once

#include "ui/ui.h"

/// Going between making a lesson, playing with it, and presenting it.
namespace batten {

/// If steps have been played with, it first asks whether that is to be kept.
void openEditor(Ui& ui);
/// The lesson is then as a class would find it, with no guesses and its question asked.
void closeEditor(Ui& ui);

/// Both open the editor. A scene that is not yet a lesson becomes the first step of one.
void addStep(Ui& ui);
void duplicateStep(Ui& ui);

/// Runs `share`, which hands the whole lesson out. If there is play on a step that is out of sight, it first asks
/// whether that is to go too.
void beforeSharing(Ui& ui, void (*share)(Ui&));

/// The editor is closed meanwhile.
void present(Ui& ui, bool presenting);

} // namespace batten
