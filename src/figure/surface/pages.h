#pragma once

#include "figure/inspector/layout.h"
#include "figure/inspector/page.h"

namespace batten {

/// Plots the basis of each direction, side by side, with its values at the stop.
void drawDirections(Pen& pen, const Subject& subject, Rect space, std::span<const Direction> directions,
                    std::span<const Direction::Stop> stops);

/// Calls `Draw` if the points fill their grid, and otherwise says that they do not.
template <auto Draw>
void ofFilledGrid(Pen& pen, const Subject& subject, Rect space) {
    if (subject.study.hasShape())
        Draw(pen, subject, space);
    else
        drawApology(pen, space, "The working appears here once the points fill their grid.");
}

} // namespace batten
