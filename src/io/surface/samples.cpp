#include "curves/support/error.h"
#include "io/kinds.h"

namespace batten {
namespace {

void writeSurface(const Surface& surface, std::size_t count, const TextSink& sink, const Progress& progress) {
    checkSamples(surface, count);
    SurfaceCsv csv(surface, sink);
    const Vec2 start = surface.start(), end = surface.end();
    const std::size_t rows = count * (surface.isGrid() ? 1 : surface.patchCount());
    for (std::size_t row = 0; row < rows; ++row) {
        progress(double(row) / double(rows));
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 at(evenlySpaced(start.x, end.x, i, count), evenlySpaced(start.y, end.y, row % count, count));
            csv.row(row / count, at, surface.at(surface.placeOf(at, row / count)));
        }
    }
}

} // namespace

void checkSamples(const Surface& surface, std::size_t count) {
    const std::size_t patches = surface.isGrid() ? 1 : surface.patchCount();
    if (double(count) * double(count) * double(patches) > limits::samples)
        fail("{0} × {0} samples{2} are more than the limit of {1}.", count, limits::samples,
             surface.isGrid() ? "" : fmt::format(" of each of {} patches", patches));
}

void writeSamples(const SurfaceStudy& study, std::size_t count, const TextSink& sink, const Progress& progress) {
    writeSurface(study.requireSurface(), count, sink, progress);
}

void writeSamples(const SweptStudy& study, std::size_t count, const TextSink& sink, const Progress& progress) {
    writeSurface(study.requireSurface(), count, sink, progress);
}

} // namespace batten
