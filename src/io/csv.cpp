#include "io/csv.h"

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
    line += points.weights.empty() ? "" : "w,";
    finish(line, sink);
    for (std::size_t row = 0; row < points.size(); ++row) {
        if (row % 16384 == 0)
            progress(double(row) / double(points.size()));
        if (!points.times.empty())
            line = fmt::format("{},", points.times[row]);
        for (const auto& [prefix, column] : columns)
            if (!column->empty())
                appendValues(line, (*column)[row], points.dimensions());
        if (!points.weights.empty())
            line += fmt::format("{},", points.weights[row]);
        finish(line, sink);
    }
}

} // namespace batten
