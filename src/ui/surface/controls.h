#pragma once

#include "ui/panel/sections.h"

/// What the interfaces of surfaces, swept curves and volumes share.
namespace batten {

/// For a curve: whether it sweeps out a surface, and how that is shown.
void sweepSection(Ui& ui);
/// Nothing, without a surface.
void trianglesSection(Ui& ui);

/// One parameter, as a fraction of its range. Moving the one that plays stops it.
void cursorSlider(Ui& ui, const char* name, double& fraction, double start, double end, bool plays);

/// Walks (u, v) downhill, in ever smaller steps, until the point that `pointAt` gives for them is under the
/// pointer.
void walkCursor(Ui& ui, const Vec2& start, const Vec2& end, const std::function<Vec(const Vec2&)>& pointAt);

} // namespace batten
