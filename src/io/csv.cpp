#include "io/csv.h"

#include "io/text.h"
#include "scene/point_columns.h"

#include <fmt/ranges.h>

#include <cassert>

namespace batten {
namespace {

std::string quotedIfNeeded(const std::string& cell) {
    return cell.find_first_of(",;|#/\"") == std::string::npos ? cell : '"' + replaced(cell, {{"\"", "\"\""}}) + '"';
}

} // namespace

CsvWriter::CsvWriter(TextSink sink, std::string_view leading, int dimensions)
    : sink_(std::move(sink)), dimensions_(dimensions) {
    assert(dimensions == 2 || dimensions == 3);
    sink_(fmt::format("{},{}\n", leading, dimensions == 3 ? "x,y,z" : "x,y"));
}

void CsvWriter::row(std::initializer_list<double> leading, const Vec& point) {
    const std::array values{point.x, point.y, point.z};
    sink_(fmt::format("{},{}\n", fmt::join(leading, ","),
                      fmt::join(values.begin(), values.begin() + dimensions_, ",")));
}

void writePoints(const PointSet& points, bool closed, const TextSink& sink, const Progress& progress,
                 char separator) {
    const std::vector<PointColumn> columns = columnsOf(points);
    std::string line;
    const auto endLine = [&] {
        line.back() = '\n';
        sink(line);
        line.clear();
    };
    for (const PointColumn& column : columns)
        line += quotedIfNeeded(clipped(column.heading(), limits::captionBytes)) + separator;
    endLine();
    const std::size_t count = points.size() + (closed && !points.kinds.empty() ? 1 : 0);
    for (std::size_t row = 0; row < count; ++row) {
        if (row % 16384 == 0)
            progress(double(row) / double(count));
        for (const PointColumn& column : columns)
            std::visit([&](auto cell) { fmt::format_to(std::back_inserter(line), "{}{}", cell, separator); },
                       column.at(row % points.size()));
        endLine();
    }
}

} // namespace batten
