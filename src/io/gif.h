#pragma once

#include "io/png.h"

namespace batten {

/// This writes a loop of `frameCount` frames, each shown for `hundredths` of a second. frame(k) gives the rows of
/// frame k.
void writeGif(AtomicFile& file, glm::ivec2 size, int frameCount, int hundredths,
              const std::function<RowRenderer(int)>& frame, const Progress& progress);

} // namespace batten
