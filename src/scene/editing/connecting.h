#pragma once

#include "scene/object.h"

/// These functions fit an object's points to the way in which its method connects them.
namespace batten {

/// Tells whether points can come and go one at a time, as they cannot in a grid or a patch.
inline bool takesSinglePoints(const Object& object) {
    return std::holds_alternative<Sequence>(object.connectivity());
}

/// Tells whether there are as many points as the method's connectivity needs.
bool isConnected(const Object& object);
/// Connects the user's own points, in the most even grid if it takes one. Returns whether they fit.
bool connectOwnPoints(Object& object);
/// Lists every way of laying out so many points, the most even first.
std::vector<GridSize> gridsFor(std::size_t count, bool layered);
/// Gives the preset that the method starts on when the points do not fit.
Preset sampleFor(const Method& method);

} // namespace batten
