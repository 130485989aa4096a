#include "io/csv.h"

#include "io/text.h"
#include "scene/point_columns.h"

#include <fmt/format.h>

#include <iomanip>
#include <sstream>

namespace batten {
namespace {

std::string quotedIfNeeded(const std::string& cell) {
    if (cell.find_first_of(",;|#/\"") == std::string::npos)
        return cell;
    std::ostringstream quoted;
    quoted << std::quoted(cell, '"', '"');
    return quoted.str();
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
    line += dimensions == 3 ? "x,y,z," : "x,y,";
    finish(line, sink_);
}

void CsvWriter::row(std::initializer_list<double> leading, const Vec& point) {
    std::string line;
    for (const double value : leading)
        fmt::format_to(std::back_inserter(line), "{},", value);
    appendValues(line, point, dimensions_);
    finish(line, sink_);
}

void writePoints(const PointSet& points, bool closed, const TextSink& sink, const Progress& progress,
                 char separator) {
    const std::vector<PointColumn> columns = columnsOf(points);
    std::string line;
    for (const PointColumn& column : columns)
        line += quotedIfNeeded(clipped(column.heading(), limits::captionBytes)) + separator;
    finish(line, sink);
    const std::size_t count = points.size() + (closed && !points.kinds.empty() ? 1 : 0);
    for (std::size_t row = 0; row < count; ++row) {
        if (row % 16384 == 0)
            progress(double(row) / double(count));
        for (const PointColumn& column : columns)
            std::visit([&](auto cell) { fmt::format_to(std::back_inserter(line), "{}{}", cell, separator); },
                       column.at(row % points.size()));
        finish(line, sink);
    }
}

} // namespace batten
