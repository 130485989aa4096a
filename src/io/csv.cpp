#include "io/csv.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"

#include <fmt/format.h>

namespace batten {
namespace {

void appendNames(std::string& line, std::string_view prefix, int dimensions) {
    for (int axis = 0; axis < dimensions; ++axis)
        line += fmt::format("{}{},", prefix, "xyz"[axis]);
}

void appendValues(std::string& line, const Vec& point, int dimensions) {
    for (int axis = 0; axis < dimensions; ++axis)
        fmt::format_to(std::back_inserter(line), "{},", point[axis]);
}

void finish(std::string& line, const TextSink& sink) {
    line.back() = '\n';
    sink(line);
    line.clear();
}

} // namespace

CsvWriter::CsvWriter(TextSink sink, std::string_view leading, int dimensions)
    : sink_(std::move(sink)), dimensions_(dimensions) {
    std::string line = fmt::format("{},", leading);
    appendNames(line, "", dimensions);
    finish(line, sink_);
}

void CsvWriter::row(std::initializer_list<double> leading, const Vec& point) {
    std::string line;
    for (const double value : leading)
        fmt::format_to(std::back_inserter(line), "{},", value);
    appendValues(line, point, dimensions_);
    finish(line, sink_);
}

void writePoints(const PointSet& points, const TextSink& sink, const Progress& progress) {
    const std::array<std::pair<std::string_view, const SharedArray<Vec>*>, 3> columns{
        {{"", &points.positions}, {"v", &points.tangents}, {"a", &points.accelerations}}};
    std::string line = points.times.empty() ? "" : "t,";
    for (const auto& [prefix, column] : columns)
        if (prefix.empty() || !column->empty())
            appendNames(line, prefix, points.dimensions());
    finish(line, sink);
    for (std::size_t row = 0; row < points.size(); ++row) {
        if (row % 16384 == 0)
            progress(double(row) / double(points.size()));
        if (!points.times.empty())
            line = fmt::format("{},", points.times[row]);
        for (const auto& [prefix, column] : columns)
            if (!column->empty())
                appendValues(line, (*column)[row], points.dimensions());
        finish(line, sink);
    }
}

void checkSurfaceSamples(std::size_t count) {
    if (std::uint64_t(count) * count > limits::samples)
        fail("{0} × {0} samples are more than the limit of {1}.", count, limits::samples);
}

void writeSamples(const Study& study, std::size_t count, int dimensions, const TextSink& sink,
                  const Progress& progress) {
    if (const Surface* surface = study.surface()) {
        checkSurfaceSamples(count);
        CsvWriter csv(sink, "u,v", 3);
        for (std::size_t row = 0; row < count; ++row) {
            progress(double(row) / double(count));
            for (std::size_t i = 0; i < count; ++i) {
                const double u = evenlySpaced(0, surface->extent().x, i, count),
                             v = evenlySpaced(0, surface->extent().y, row, count);
                csv.row({u, v}, surface->at(u, v));
            }
        }
        return;
    }
    const Curve& curve = study.requireFit().curve;
    CsvWriter csv(sink, "t", dimensions);
    for (std::size_t i = 0; i < count; ++i) {
        if (i % 16384 == 0)
            progress(double(i) / double(count));
        const double t = evenlySpaced(curve.start(), curve.end(), i, count);
        csv.row({t}, curve.at(t));
    }
}

} // namespace batten
