#pragma once

#include "curves/geometry/surface.h"
#include "figure/camera.h"

/// A flat scene whose active curve is revolved has a second picture, in space. The angles of its view are the flat
/// view's, which has no other use for them.
namespace batten {

inline bool hasSidePicture(const Scene& scene) {
    return !scene.isSpatial() && !scene.active().hidden && scene.active().sweepInForce() == Sweep::Revolve;
}

/// Gives a camera that holds all that the flat view's rectangle sweeps out, so it keeps still while the profile is
/// edited.
Camera sideCamera(const View& flat, const Rect& viewport);

/// Gives the curve of the surface that runs through a place in a direction, or as much of it as one block holds.
Curve curveThrough(const Surface& surface, const Place& place, int direction);

} // namespace batten
