#pragma once

#include "io/csv.h"
#include "scene/study.h"

/// These functions write each kind of object. They are in the folder that is named for the kind.
namespace batten {

/// Each writes points as CSV, at `count` even steps of each parameter. It throws the study's error if there is no
/// shape.
void writeSamples(const CurveStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);
void writeSamples(const SurfaceStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);
void writeSamples(const SweptStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);
void writeSamples(const VolumeStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);

/// Each throws if the shape cannot be sampled this many times each way.
void checkSamples(const Surface& surface, std::size_t count);
void checkSamples(const Volume& volume, std::size_t count);

/// This writes rows of u, v and a point. For a list of patches, the number of the patch comes first.
class SurfaceCsv {
public:
    SurfaceCsv(const Surface& surface, const TextSink& sink)
        : isGrid_(surface.isGrid()), csv_(sink, isGrid_ ? "u,v" : "patch,u,v", 3) {}

    void row(std::size_t patch, const Vec2& parameters, const Vec& point) {
        if (isGrid_)
            csv_.row({parameters.x, parameters.y}, point);
        else
            csv_.row({double(patch), parameters.x, parameters.y}, point);
    }

private:
    bool isGrid_;
    CsvWriter csv_;
};

} // namespace batten
