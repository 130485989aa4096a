#pragma once

#include "ui/ui.h"

namespace batten {

/// The points as a table of numbers that can be typed over.
void drawPointTable(Ui& ui, const Rect& rect);

} // namespace batten
