#pragma once

#include "figure/camera.h"
#include "figure/subject.h"

namespace batten {

/// A GripBox is the rectangle round an object by which it is moved, turned and scaled whole. It is in pixels.
struct GripBox {
    /// A grip scales along the axes that `scales` marks with a 1. One that marks none turns.
    struct Grip {
        Vec2 at;
        Vec scales;
    };
    Rect rect;
    std::vector<Grip> grips;
};

/// Gives the box, or nothing if it is not shown. It keeps within the picture, so that its grips can be reached.
std::optional<GripBox> gripBoxOf(const Subject& subject, const Camera& camera);

} // namespace batten
