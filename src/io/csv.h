#pragma once

#include "curves/geometry/point_set.h"
#include "io/files.h"

/// Batten writes CSV with a header, in digits that read back exactly.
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

/// This writes every column that the points have, each under its role and its name. A closed outline ends on its
/// first anchor again.
void writePoints(const PointSet& points, bool closed, const TextSink& sink,
                 const Progress& progress = ignoreProgress, char separator = ',');

} // namespace batten
