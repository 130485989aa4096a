#pragma once

#include "ui/panel/sections.h"

/// This file has what the interfaces of surfaces, swept curves and volumes share.
namespace batten {

/// This section says whether a curve sweeps out a surface, and how that is shown.
void sweepSection(Ui& ui);
/// This section is drawn only where there is a surface.
void trianglesSection(Ui& ui);

/// Draws the slider of one parameter, which is kept as a fraction of its range. Moving the one that plays stops it.
void cursorSlider(Toolkit& kit, Workspace& work, const ControlSpec& spec, double& fraction, double start,
                  double end, bool plays);

/// Walks (u, v) downhill, in ever smaller steps, until the point that `pointAt` gives for them is under the
/// pointer.
void walkCursor(Ui& ui, const Vec2& start, const Vec2& end, const std::function<Vec(const Vec2&)>& pointAt);

} // namespace batten
