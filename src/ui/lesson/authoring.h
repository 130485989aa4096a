#pragma once

#include "ui/ui.h"

/// These functions go between making a lesson, playing with it, and presenting it.
namespace batten {

/// Opens the lesson's editor. If steps have been played with, it first asks whether that is to be kept.
void openEditor(Ui& ui);
/// Closes the editor, and leaves the lesson as a class would find it, with no guesses and its question asked.
void closeEditor(Workspace& work);

/// Both add a step and open the editor. A scene that is not yet a lesson becomes the first step of one.
void addStep(Ui& ui);
void duplicateStep(Ui& ui);

/// Runs `share`, which hands the whole lesson out. If there is play on a step that is out of sight, it first asks
/// whether that is to go too.
void beforeSharing(Ui& ui, void (*share)(Ui&));

/// Starts or ends presenting. The editor is closed meanwhile.
void setPresenting(Ui& ui, bool presenting);

/// Draws the editor's controls in the current pane.
void lessonEditor(Ui& ui);
/// Draws the editor in a pane of its own.
void drawEditor(Ui& ui, const Rect& rect);

} // namespace batten
