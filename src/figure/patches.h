#pragma once

#include "curves/geometry/surface.h"
#include "figure/camera.h"

#include <functional>

namespace batten {

/// A patch, or a part of one, in eye space.
struct EyePatch {
    Patch points;
    /// The u and v of its two corners.
    Vec2 low, high;
};

/// How many equal steps each way keep a patch's facets within `tolerance` pixels of it.
double stepsFor(const Patch& inEye, const Camera& camera, double tolerance);

/// Calls `use` with the patches in sight, some thousands at a time, and with the steps that the worst needs. All
/// are quartered alike while that is more than `mostSteps`, so neighbours always share whole edges.
void forVisiblePatches(const Surface& surface, const Camera& camera, double tolerance, int mostSteps,
                       const std::function<void(std::span<const EyePatch>, int steps)>& use);

/// The brightness, from 0 to 1, of a surface with this normal in eye space. Either side is lit alike.
double brightnessOf(const Vec& normal);

/// Toward the lamp, which is above the viewer's left shoulder, and the share of light that reaches everywhere.
inline const Vec towardLamp = unit({-0.45, 0.65, 0.62});
constexpr double ambientLight = 0.42;

} // namespace batten
