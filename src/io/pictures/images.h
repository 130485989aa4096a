#pragma once

#include "figure/drawing/theme.h"
#include "io/files.h"

#include <glm/glm.hpp>

#include <span>

namespace batten {

/// A RowRenderer gives some rows of an image, the top one first.
using RowRenderer = std::function<std::vector<Color>(int firstRow, int rowCount)>;

/// This passes each row of an image to `visit`. It asks for a band of rows at a time, so that memory does not grow
/// with the image.
template <class Visit>
void forEachImageRow(const RowRenderer& rows, glm::ivec2 size, const Progress& progress, Visit visit) {
    constexpr int bandHeight = 512;
    for (int first = 0; first < size.y; first += bandHeight) {
        progress(double(first) / size.y);
        const std::vector<Color> band = rows(first, std::min(bandHeight, size.y - first));
        for (std::size_t start = 0; start < band.size(); start += std::size_t(size.x))
            visit(std::span(band).subspan(start, std::size_t(size.x)));
    }
}

/// This writes an image as PNG. The cross builds have no libpng, and hold the whole image in memory.
void writePng(AtomicFile& file, glm::ivec2 size, const RowRenderer& rows, const Progress& progress);

/// This writes a loop of `frameCount` frames, each shown for `hundredths` of a second. frame(k) gives the rows of
/// frame k.
void writeGif(AtomicFile& file, glm::ivec2 size, int frameCount, int hundredths,
              const std::function<RowRenderer(int)>& frame, const Progress& progress);

} // namespace batten
