#pragma once

#include "scene/scene.h"

/// These functions make and edit the net of the active object. Direction 0 is u, so a point more in that direction
/// is a column more. One that fails throws, and leaves the scene as it was.
namespace batten {

/// Tells whether the object is a surface on one grid, which its points fill.
bool isOnGrid(const Object& object);
/// Tells whether it is also a spline surface, or a Bézier surface, which can become one.
bool takesKnots(const Object& object);

/// Replaces the points by a grid, for this method with its usual degree and knots.
void replaceByGrid(Scene& scene, const PointSet& points, const GridSize& grid, std::string_view method);
/// Replaces the points by a level net of squares. A spline surface stays one. Otherwise a small net makes a Bézier
/// surface, and a large one a B-spline surface.
void chooseFlatNet(Scene& scene, const GridSize& grid);

/// Adds a column or a row, by the selected point or else at the cursor. A Bézier surface keeps its shape by raising
/// its degree, and a spline surface by a knot in the middle of a span. A bicubic gains points of its own surface.
void addNetLine(Scene& scene, int direction);
/// Removes the selected point's column or row, or else the one nearest to the cursor.
void removeNetLine(Scene& scene, int direction);
/// Inserts a knot at the cursor's u or v, and keeps both the surface and its parameters. It needs `takesKnots`.
void insertSurfaceKnot(Scene& scene, int direction);
/// Fills the inside of the net from its border, as a Coons patch. In a list, that is the net of the cursor's patch.
void fillFromBorder(Scene& scene);

} // namespace batten
