#pragma once

#include "gpu/renderer.h"

/// The specimens are a known curve and a known surface. Each function puts one through the renderer's path, and
/// returns how far the result is from the CPU's, in pixels. That is infinite if some of it is missing or is not a
/// number.
namespace batten {

/// These read points back, and measure them at the size of a large screen.
double curveReadBackError(Renderer& renderer, const Form* form);
double surfaceReadBackError(Renderer& renderer);

/// This measures how far the stroke's edge is out of place. Ink that is wholly wrong counts as one pixel.
double curvePictureError(Renderer& renderer, const Form* form);
/// This measures how far from the outline a pixel lies that is wrongly covered, or wrongly bare.
double surfacePictureError(Renderer& renderer);

} // namespace batten
