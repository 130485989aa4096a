#pragma once

#include "gpu/coefficients.h"

namespace batten {

/// The picture is true to a quarter of a pixel. Segments get what spans and float32 leave of that.
double segmentTolerance(const Coefficients& coefficients);

/// Cuts each stretch into runs for the vertex path, as the control shader does for the other.
std::vector<Stretch> runsOf(const Coefficients& coefficients, std::span<const Span> spans,
                            const CurveStroke& stroke);

} // namespace batten
