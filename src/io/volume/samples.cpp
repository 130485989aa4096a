#include "curves/support/error.h"
#include "io/kinds.h"

namespace batten {

void checkSamples(const Volume& /*volume*/, std::size_t count) {
    if (double(count) * double(count) * double(count) > limits::samples)
        fail("{0} × {0} × {0} samples are more than the limit of {1}.", count, limits::samples);
}

void writeSamples(const VolumeStudy& study, std::size_t count, const TextSink& sink, const Progress& progress) {
    const Volume& volume = study.requireVolume();
    checkSamples(volume, count);
    std::array<std::vector<Volume::Blend>, 3> blends;
    for (std::size_t direction = 0; direction < 3; ++direction)
        for (std::size_t i = 0; i < count; ++i)
            blends[direction].push_back(volume.blendAt(direction, evenlySpaced(0, 1, i, count)));
    const auto valueOf = [](const Volume::Blend& blend) { return double(blend.stop.piece) + blend.stop.fraction; };
    CsvWriter csv(sink, "u,v,w", 3);
    for (const Volume::Blend& w : blends[2]) {
        progress(valueOf(w) / volume.extent().z);
        for (const Volume::Blend& v : blends[1])
            for (const Volume::Blend& u : blends[0])
                csv.row({valueOf(u), valueOf(v), valueOf(w)}, volume.at(u, v, w));
    }
}

} // namespace batten
