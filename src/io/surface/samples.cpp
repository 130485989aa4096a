#include "curves/support/error.h"
#include "io/kinds.h"

namespace batten {

void checkSurfaceSamples(std::size_t count) {
    if (std::uint64_t(count) * count > limits::samples)
        fail("{0} × {0} samples are more than the limit of {1}.", count, limits::samples);
}

void writeSamples(const SurfaceStudy& study, std::size_t count, const TextSink& sink, const Progress& progress) {
    const Surface& surface = study.requireSurface();
    checkSurfaceSamples(count);
    CsvWriter csv(sink, "u,v", 3);
    for (std::size_t row = 0; row < count; ++row) {
        progress(double(row) / double(count));
        for (std::size_t i = 0; i < count; ++i) {
            const double u = evenlySpaced(0, surface.extent().x, i, count),
                         v = evenlySpaced(0, surface.extent().y, row, count);
            csv.row({u, v}, surface.at(u, v));
        }
    }
}

} // namespace batten
