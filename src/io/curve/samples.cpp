#include "io/kinds.h"

namespace batten {

void writeSamples(const CurveStudy& study, std::size_t count, const TextSink& sink, const Progress& progress) {
    const Curve& curve = study.requireFit().curve;
    CsvWriter csv(sink, "t", study.fit()->nodes.points.dimensions());
    for (std::size_t i = 0; i < count; ++i) {
        if (i % 16384 == 0)
            progress(double(i) / double(count));
        const double t = evenlySpaced(curve.start(), curve.end(), i, count);
        csv.row({t}, curve.at(t));
    }
}

} // namespace batten
