#pragma once

#include "ui/hold.h"

/// These drags move, turn and scale the objects in the grips' box.
namespace batten {

/// Returns the drag of the grip at the pointer. It is empty if there is none there.
Drag dragOfGrip(Ui& ui);

/// Returns the drag that moves the objects, for a press at this pixel. It is empty unless that is in the grips'
/// box.
Drag dragOfGripBox(Ui& ui, const Vec2& start);

} // namespace batten
