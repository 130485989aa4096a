#pragma once

#include "figure/cutting/occluder.h"
#include "figure/kinds.h"
#include "figure/overlay.h"

/// What is drawn alike of every surface, whatever made it.
namespace batten {

/// The level that is set by hand, or 0. A volume has no control for it.
int levelOf(const Object& object);
/// Null if the active object has no surface in this picture.
const SurfaceFill* reportedFill(const Stage& stage);

/// Painted as the object's overlays ask, or else with `influence` if there is one. See addSurfaces for `look`.
SurfaceFill fillOf(const Stage& stage, const Object& object, const StudiedSurface& surface, const Look* look,
                   const std::shared_ptr<const Influence>& influence = nullptr);
void drawBorder(Stage& stage, const StudiedSurface& surface, const Look* look);

/// A point of a grid or a lattice, and those that are in play.
void drawGridPoints(Stage& stage, IndexRange among, const std::function<std::string(std::size_t)>& nameOf);
/// A letter with these indices.
std::string indexedName(char letter, std::initializer_list<std::size_t> indices);

/// The key to the colours of curvature, and the count of triangles.
void drawSurfaceCards(Stage& stage, const Rect& frame);
/// The key to a tint, whose values run from `low` to `high` times the full one.
void drawTintKey(Stage& stage, const Rect& frame, std::string_view title, double low,
                 const std::array<std::string, 2>& ends);

std::optional<Occluder::Sighting> sightingOn(const Surface& surface, const Camera& camera, const Vec2& pixel);
std::optional<Hit> hitOn(const StudiedSurface* surface, const Camera& camera, const Vec2& pixel);

} // namespace batten
