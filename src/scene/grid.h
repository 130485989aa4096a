#pragma once

#include "scene/object.h"

/// Points that stand in rows and columns, or in patches.
namespace batten {

inline bool needsGrid(const Object& object) {
    return !object.method().makesCurve();
}

/// Whether the points are laid out as the method needs.
bool fillsGrid(const Object& object);
/// Every way of laying out so many points, the most even first.
std::vector<GridSize> gridsFor(std::size_t count, bool layered);
/// Makes the grid fit the user's own points in space, as evenly as it can. Returns whether it fits.
bool findGrid(Object& object);
/// The sample that a method of surfaces or volumes can start on.
Shape sampleFor(const Method& method);

} // namespace batten
