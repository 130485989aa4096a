#pragma once

#include "ui/ui.h"

/// A pane is a part of the window that holds controls. These functions place the panes, and draw all but the panel
/// and the lesson's editor.
namespace batten {

/// A Layout has the place of each part of the window. A part that is not shown is empty.
struct Layout {
    Rect whole, menus, panel, editor, canvas, tabs, table, inspector, status;
    /// The bar takes the place of the tabs, the status line and the step's buttons in a compact layout.
    Rect bar;
    /// A question's strip is under the canvas until the reveal. Where room is short, the bar has its button.
    Rect question;
    /// This is the number of pixels per point on the canvas and in the inspector.
    double figureScale;
};

/// Sets the toolkit's `scale` and `compact` for the window as it is now.
void fitToScreen(Ui& ui);

/// Returns whether the panel and the inspector can be seen together. If not, the panel covers the inspector.
bool hasRoomForBoth(const Toolkit& kit);

Layout layOut(Ui& ui);

void drawMenuBar(Ui& ui, const Rect& rect);
/// Draws the inspector's tabs.
void drawTabs(Ui& ui, const Rect& rect);
/// Draws the foot of a compact layout, which has the panel, the inspector's pages, play, and the steps.
void drawCompactBar(Ui& ui, const Rect& rect);
/// Draws the active object's points, as fields.
void drawPointTable(Ui& ui, const Rect& rect);

// These float over the canvas.

/// Returns the pixels that the heading leaves for the step's buttons, or 0 where there are none.
double stepControlsWidth(const Toolkit& kit, const Workspace& work);
void drawStepControls(Ui& ui, const Rect& canvas);
void drawWorkOffer(Ui& ui, const Rect& canvas);
/// Draws the large pointer, and the button that brings the panel out.
void drawPresenterAids(Ui& ui, const Rect& canvas);
/// Draws a job's progress, and returns whether the user asked to cancel it.
bool drawProgress(Toolkit& kit, const std::string& label, double fraction);

/// Returns the colour of Reset, which lights up once there is play for it to take back.
Color resetColor(const Workspace& work, const Theme& theme);
/// Describes the button that goes forward through a lesson, or back, wherever that is drawn.
ControlSpec stepSpec(Workspace& work, bool forward);

/// Returns the status line, which says which path and form are drawing, and how truly.
std::string statusOf(Path path, const Renderer::Report& report);
/// Draws the warning that lasts while work is not being kept, and under it the passing message.
void drawMessages(const Workspace& work, const Storage& storage, Pen& pen, Rect room);

} // namespace batten
