#pragma once

#include "ui/ui.h"

namespace batten {

/// Snapping draws a point that is placed by hand onto another point, or onto a crossing of the grid, if one is
/// near.
class Snapping {
public:
    Snapping() = default;
    /// Gathers the places that a row of the active object may snap to. With no row, the point is a new last one.
    Snapping(Ui& ui, std::optional<std::size_t> row);

    /// Returns where a point that is aimed at `place` goes. With nothing near, that is a short decimal, and a
    /// coordinate that is that of `from` stays as it is.
    Vec settled(Ui& ui, const Vec& place, const Vec& from = Vec(0)) const;

private:
    bool isGraph_ = false;
    /// No snap may repeat a point that is barred, whether it is to a target or to the grid.
    std::vector<Vec> targets_, barred_;
};

/// Returns whether the pointer is on an end of a curve that is not active.
bool isOnAnotherEnd(Ui& ui);

} // namespace batten
