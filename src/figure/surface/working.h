#pragma once

#include "figure/surface/skin.h"

/// The working of an active surface. Each needs a surface, and draws only what the scene asks it to show.
namespace batten {

void drawNets(Stage& stage, const SurfaceStudy& study);
void drawSeams(Stage& stage, const Skin& skin);
/// The construction in either order, the tangents and the normal, and the point itself.
void drawAtCursor(Stage& stage, const SurfaceStudy& study);
void drawNudge(Stage& stage, const SurfaceStudy& study, const Rect& frame);

/// With its row and column in its net.
std::string controlName(const Object& object, const SurfaceStudy& study, std::size_t row);

} // namespace batten
