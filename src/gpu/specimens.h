#pragma once

#include "gpu/renderer.h"

/// A known curve and a known surface, put through the renderer's path. Each function returns how far the result
/// is from the CPU's, in pixels: infinity if some is missing or is not a number.
namespace batten {

/// Read back at the size of a large screen.
double curveReadBackError(Renderer& renderer, const Form* form);
double surfaceReadBackError(Renderer& renderer);

/// By how far the stroke's edge is out of place. Ink that is wholly wrong counts as one pixel.
double curvePictureError(Renderer& renderer, const Form* form);
/// By how far a pixel that is wrongly covered, or wrongly bare, lies from the outline.
double surfacePictureError(Renderer& renderer);

} // namespace batten
