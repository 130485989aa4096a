#pragma once

#include "ui/ui.h"

/// The controls that float over the canvas.
namespace batten {

/// The pixels that the heading leaves for them; 0 where there are none.
double stepControlsWidth(const Ui& ui);
void drawStepControls(Ui& ui, const Rect& canvas);
void drawWorkOffer(Ui& ui, const Rect& canvas);
/// The large pointer, and the tab that brings the panel out.
void drawPresenterAids(Ui& ui, const Rect& canvas);

/// Returns whether the user asked to cancel.
bool drawProgress(Ui& ui, const std::string& label, double fraction);

/// Reset lights up once there is play for it to take back.
Color resetColor(const Ui& ui);

} // namespace batten
