#pragma once

#include "io/files.h"
#include "scene/study.h"

/// CSV with a header, in digits that read back exactly.
namespace batten {

class CsvWriter {
public:
    /// The header is `leading`, then x, y and perhaps z.
    CsvWriter(TextSink sink, std::string_view leading, int dimensions);
    void row(std::initializer_list<double> leading, const Vec& point);

private:
    TextSink sink_;
    int dimensions_;
};

/// Every column that a point file can hold.
void writePoints(const PointSet& points, const TextSink& sink, const Progress& progress = ignoreProgress);

/// Throws if a surface cannot be sampled this many times each way.
void checkSurfaceSamples(std::size_t count);

/// The curve at evenly spaced values of t, or the surface on a square grid.
void writeSamples(const Study& study, std::size_t count, int dimensions, const TextSink& sink,
                  const Progress& progress = ignoreProgress);

} // namespace batten
