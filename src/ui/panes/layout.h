#pragma once

#include "ui/ui.h"

/// How large things are drawn, and where each part of the window goes.
namespace batten {

/// A part that is not shown is empty.
struct Layout {
    Rect whole, menus, panel, editor, canvas, tabs, table, sheet, status;
    /// Takes the place of the tabs, the status line and the step's buttons in a compact layout.
    Rect bar;
    /// Under the canvas, until the reveal. Where room is short, the bar has the button instead.
    Rect question;
    /// Pixels per point on the canvas and in the inspector.
    double figureScale;
};

/// Sets `ui.scale` and `ui.compact` for the window as it is now.
void fitToScreen(Ui& ui);

/// Whether the panel and the inspector can be seen together. If not, the panel covers the inspector.
bool hasRoomForBoth(const Ui& ui);

Layout layOut(Ui& ui);

} // namespace batten
