#pragma once

#include "gpu/strokes/coefficients.h"

namespace batten {

/// This returns how far a straight segment may stray from the curve. The picture is true to a quarter of a pixel,
/// and segments get what spans and float32 leave of that.
double segmentTolerance(const Coefficients& coefficients);

/// This joins neighbouring spans that together fit within the tolerance into one straight span.
std::vector<Span> withSpecksMerged(std::span<const Span> spans, const Camera& camera);

/// This returns the spans with no z. The picture is the same, and a deep span's z may be more than float32 holds.
std::vector<Span> flattened(std::span<const Span> spans);

/// This returns what a path draws. The vertex path draws runs, which are four segments in one triangle. The other
/// draws patches, which its control shader cuts into runs.
std::vector<Stretch> stretchesFor(Path path, const Coefficients& coefficients, std::span<const Span> spans,
                                  const CurveStroke& stroke);

} // namespace batten
