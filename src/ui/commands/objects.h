#pragma once

#include "ui/ui.h"

/// What the menu, the keys and the panel do to the list of objects.
namespace batten {

void addCurveObject(Ui& ui);
void addSurfaceObject(Ui& ui);
void duplicateActive(Ui& ui);
/// Hidden ones too, so that the keyboard can show them again.
void pickNextObject(Ui& ui);
void toggleHidden(Ui& ui);
void deleteActive(Ui& ui);

} // namespace batten
