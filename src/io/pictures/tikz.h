#pragma once

#include "figure/drawing/drawing.h"
#include "figure/drawing/typeface.h"
#include "io/files.h"

namespace batten {

/// This writes a tikzpicture to \input, in which a pixel is half a point. The picture needs only tikz, amsmath and
/// amssymb. It throws if the picture would be too much for TeX's memory.
void writeTikz(const Drawing& drawing, const Typeface& typeface, const TextSink& sink,
               const Progress& progress = ignoreProgress);

} // namespace batten
