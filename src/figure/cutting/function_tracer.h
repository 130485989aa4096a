#pragma once

#include "figure/drawing/rect.h"

#include <functional>
#include <vector>

namespace batten {

/// Follows any function to a fifth of a pixel, where it lies in `area`. A point that is not finite marks each
/// break: a jump, a pole, or a stretch with no value. The work is bounded, so what wiggles far faster than the
/// pixels is only sampled.
std::vector<Vec2> traceFunction(const std::function<Vec2(double)>& pixelAt, double from, double to,
                                const Rect& area);

} // namespace batten
