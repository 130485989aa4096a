#pragma once

#include "ui/ui.h"

namespace batten {

/// A Drag follows the pointer, from what was there at the press. It returns what is held now.
using Drag = std::function<Focus(Ui&, const Vec2& moved)>;

/// A Hold is what a press does, whether it turns out to be a drag or a click. Either part may be empty.
struct Hold {
    Drag drag;
    std::function<void(Ui&)> click;
};

/// Returns how many pixels further than a mouse a finger reaches.
inline double slackOf(const Toolkit& kit) {
    return kit.input.byFinger ? 14 * kit.host.scale() : 0;
}

} // namespace batten
