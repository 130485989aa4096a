#pragma once

#include "figure/drawing.h"
#include "io/files.h"

namespace batten {

/// Curves become paths of cubic Béziers, and text stays text.
void writeSvg(const Drawing& drawing, const TextSink& sink, const Progress& progress = ignoreProgress);

} // namespace batten
