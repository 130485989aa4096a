#pragma once

#include "curves/support/progress.h"
#include "figure/drawing.h"
#include "figure/typeface.h"
#include "io/files.h"

namespace batten {

/// A tikzpicture to \input, in which a pixel is half a point. It needs only tikz, amsmath and amssymb. Throws if it
/// would be too much for TeX's memory.
void writeTikz(const Drawing& drawing, const Typeface& typeface, const TextSink& sink,
               const Progress& progress = ignoreProgress);

} // namespace batten
