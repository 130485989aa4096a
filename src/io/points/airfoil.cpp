#include "io/points/stages.h"

namespace batten::reading {
namespace {

/// Whether x never falls from row `first` to just before `last`, but for the curl of a nose.
bool runsAft(const SharedArray<Vec>& rows, std::size_t first, std::size_t last, double chord) {
    for (std::size_t i = first + 1; i < last; ++i)
        if (rows[i].x < rows[i - 1].x - 0.01 * chord)
            return false;
    return rows[last - 1].x > rows[first].x;
}

/// Whether two surfaces start at one nose, the second of them at row `lower`.
bool partsSurfaces(const SharedArray<Vec>& rows, std::size_t lower, bool countsAgree) {
    if (lower < 3 || lower + 2 > rows.size())
        return false;
    const Vec nose = rows[1], gap = glm::abs(rows[lower] - nose);
    const double chord = std::max(rows[lower - 1].x, rows.back().x) - nose.x, close = 0.1 * chord;
    if (countsAgree && gap.x < close && std::abs(rows.back().x - rows[lower - 1].x) < close)
        return true;
    // A surface may stop short, as at a flap, and a file may be cut short. Then the shape has to show more.
    return gap.x < close && gap.y < close && runsAft(rows, 1, lower, chord) &&
           runsAft(rows, lower, rows.size(), chord) && (countsAgree || rows[0].y > chord);
}

} // namespace

bool isSeligAirfoil(const PointSet& points) {
    const SharedArray<Vec>& rows = points.positions;
    const double chord = rows[0].x > 50 ? 100 : 1;
    double nose = chord;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].x > 1.05 * chord || std::abs(rows[i].y) > 0.5 * chord)
            return false;
        nose = std::min(nose, rows[i].x);
    }
    return rows[0].x > 0.9 * chord && rows.back().x > 0.5 * chord && std::abs(nose) < 0.05 * chord;
}

void reviewFirstRow(PointFile& file, Table& table, Ledger& ledger) {
    PointSet& points = file.points;
    const SharedArray<Vec> rows = points.positions;
    const Vec counts = rows[0];
    if (points.spatial || counts.x < 2 || counts.y < 0 || glm::floor(counts) != counts ||
        counts.x >= double(rows.size()) || !table.rowsAreLines())
        return;
    std::string_view first;
    table.forEachRow([&](const Row& row) { return (first = row.sources[0]).empty(); });
    const std::size_t lower = std::size_t(counts.x) + 1;
    const bool countsAgree = counts.y == double(rows.size() - lower);
    if (counts.y < 2 || !partsSurfaces(rows, lower, countsAgree)) {
        if (lower == rows.size() && counts.y < 10 && (table.names.empty() || table.spaced()) &&
            table.count.empty()) {
            file.preview.countLine = ledger.lineOf(first);
            table.notes.push_back(
                fmt::format("Line {0}: it was read as a point, though it may be a count and a flag. "
                            "--skip {0} leaves it out.",
                            file.preview.countLine));
        }
        return;
    }
    points = {};
    for (std::size_t i = lower - 1; i > 0; --i)
        points.positions.append(rows[i]);
    for (std::size_t i = lower + (rows[lower] == rows[1] ? 1 : 0); i < rows.size(); ++i)
        points.positions.append(rows[i]);
    table.notes.emplace_back("It was read as an airfoil in Lednicer's layout.");
    if (!countsAgree)
        ledger.mark(first, fmt::format("its lower surface should have {} points, and has {}.", counts.y,
                                       rows.size() - lower));
}

} // namespace batten::reading
