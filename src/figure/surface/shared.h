#pragma once

#include "figure/cutting/occluder.h"
#include "figure/kinds.h"
#include "figure/overlay.h"

#include <cassert>

/// These draw what is alike in every surface, whatever made it.
namespace batten {

/// Gives the level that is set by hand, or 0. A volume has no control for it.
int levelOf(const Object& object);
/// Tells whether stripes or colours of curvature cover the object's surface.
bool isPainted(const Object& object);
/// Gives the active object's fill, or null if it has no surface in this picture.
const SurfaceFill* reportedFill(const Stage& stage);

/// Makes a surface's fill, painted as the object's overlays ask, or else with `influence` if there is one. See
/// addSurfaces for `look`.
SurfaceFill fillOf(const Stage& stage, const Object& object, const StudiedSurface& surface, const Look* look,
                   const std::shared_ptr<const Influence>& influence = nullptr);
void drawBorder(Stage& stage, const StudiedSurface& surface, const Look* look);

/// Draws the points of a grid or a lattice whose rows are `among` those in play.
void drawGridPoints(Stage& stage, IndexRange among, const std::function<std::string(std::size_t)>& nameOf);
/// Writes a letter with these indices as its subscript.
std::string indexedName(char letter, std::initializer_list<std::size_t> indices);

/// Draws the curvatures at the cursor, the key to their colours, and the count of triangles.
void drawSurfaceCards(Stage& stage, const Rect& frame);
/// Draws the key to the reported fill's tint, whose values run from `low` to 1 times the full one.
void drawTintKey(Stage& stage, const Rect& frame, std::string_view title, double low,
                 const std::array<std::string, 2>& ends);

/// Finds the nearest point of a surface that is seen at a pixel.
std::optional<Occluder::Sighting> sightingOn(const Surface& surface, const Camera& camera, const Vec2& pixel);
std::optional<Hit> hitOn(const StudiedSurface* surface, const Camera& camera, const Vec2& pixel);

} // namespace batten
