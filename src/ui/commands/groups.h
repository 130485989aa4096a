#pragma once

#include "ui/commands/commands.h"

/// Each group of commands is a table, in the file that has their actions.
namespace batten {

extern const CommandGroup fileCommands, editCommands, objectCommands, modeCommands, viewCommands, pointingCommands,
    lessonCommands, helpCommands;

// More than one table uses these.

template <Dialog Which>
void showDialog(Ui& ui) {
    ui.dialogs.open = Which;
}

inline bool inLesson(Ui& ui) {
    return ui.work.document.isLesson() || ui.scene().question;
}

inline bool hasSteps(Ui& ui) {
    return ui.work.document.steps.size() > 1;
}

} // namespace batten
