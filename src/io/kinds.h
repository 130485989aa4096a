#pragma once

#include "io/csv.h"
#include "scene/study.h"

/// What each kind of object writes. The functions are in the folder that is named for the kind.
namespace batten {

/// As CSV, at `count` even steps of each parameter. Throws the study's error if there is no shape.
void writeSamples(const CurveStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);
void writeSamples(const SurfaceStudy& study, std::size_t count, const TextSink& sink, const Progress& progress);

/// Throws if a surface cannot be sampled this many times each way.
void checkSurfaceSamples(std::size_t count);

} // namespace batten
