#pragma once

#include "ui/ui.h"

/// What B-splines and rational curves add to the interface.
namespace batten {

/// Follows the pointer, from what was there at the press. Returns what is held now.
using Drag = std::function<Focus(Ui&, const Vec2& moved)>;

/// For a press on a knot or on a weight's stem. Empty for any other hotspot.
Drag dragOf(Ui& ui, const Hotspot& spot);

/// At t; or at a knot that is within a few pixels of there, on the canvas or on `line`.
void insertKnotNear(Ui& ui, double t, const Hotspot* line);

// Commands, which need a B-spline.

void insertKnotAtCursor(Ui& ui);
void refineSpline(Ui& ui);

/// In the panel. Nothing, for a method that has no such handles.
/// For typing a list of knots. A list too long to edit is shown as its count.
void knotField(Ui& ui, const Setting& which, const NumberList& knots);
void knotControls(Ui& ui);
void weightControl(Ui& ui);

} // namespace batten
