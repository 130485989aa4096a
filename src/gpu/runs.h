#pragma once

#include "gpu/coefficients.h"

namespace batten {

/// The picture is true to a quarter of a pixel. Segments get what spans and float32 leave of that.
double segmentTolerance(const Coefficients& coefficients);

/// Joins neighbouring spans that together fit within the tolerance into one straight span.
std::vector<Span> withSpecksMerged(std::span<const Span> spans, const Camera& camera);

/// The same picture with no z, which in a deep span may be more than float32 holds.
std::vector<Span> flattened(std::span<const Span> spans);

/// What a path draws: runs on the vertex path, and on the other, patches that the control shader cuts into runs.
std::vector<Stretch> stretchesFor(Path path, const Coefficients& coefficients, std::span<const Span> spans,
                                  const CurveStroke& stroke);

} // namespace batten
