#pragma once

#include "figure/rect.h"

namespace batten {

struct Ui;

/// What the table carries from one frame to the next.
struct PointTableState {
    /// Of the widest name and the widest number in sight.
    float nameWidth = 0, numberWidth = 0;
    /// A row that has just been added, until it has been scrolled to and given the keyboard.
    std::optional<std::size_t> newRow;
};

/// The active object's points, as fields.
void drawPointTable(Ui& ui, const Rect& rect);

} // namespace batten
