#pragma once

#include "ui/hold.h"
#include "ui/ui.h"

/// This file has what B-splines and rational curves add to the interface.
namespace batten {

/// Returns the drag for a press on a knot or on a weight's stem. It is empty for any other hotspot.
Drag dragOf(Workspace& work, const Hotspot& spot);

/// Inserts a knot at t; or at a knot that is within a few pixels of there, on the canvas or on `line`.
void insertKnotNear(Ui& ui, double t, const Hotspot* line);

/// These two need a curve that is a B-spline.
void insertKnotAtCursor(Workspace& work);
void refineSpline(Workspace& work);

/// Draws the field in which a list of knots is typed. A list too long to edit is shown as its count.
void knotField(Toolkit& kit, Workspace& work, const Setting& which, const NumberList& knots);
/// These two draw nothing for a method that has no such handles.
void knotControls(Toolkit& kit, Workspace& work);
void weightControl(Toolkit& kit, Workspace& work);

} // namespace batten
