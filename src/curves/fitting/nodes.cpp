#include "curves/fitting/nodes.h"

#include "curves/support/error.h"

#include <numbers>
#include <numeric>
#include <utility>

namespace batten {
namespace {

void keepRows(Nodes& nodes, const std::vector<unsigned>& rows) {
    if (rows.size() == nodes.size() && std::is_sorted(rows.begin(), rows.end()))
        return;
    forEachColumn(
        [&](auto& column) {
            const auto all = std::exchange(column, {});
            for (std::size_t i = 0; !all.empty() && i < rows.size(); ++i)
                column.append(all[rows[i]]);
        },
        nodes.points);
    nodes.rows = SharedArray<unsigned>(rows);
}

void warnOfRepeats(std::size_t count, std::size_t firstRow, std::vector<std::string>& warnings) {
    if (count == 1)
        warnings.push_back(fmt::format("Point {} repeats its neighbour and is passed over.", firstRow));
    else if (count > 1)
        warnings.push_back(
            fmt::format("{} points repeat a neighbour and are passed over, first point {}.", count, firstRow));
}

/// Drops repeated neighbours if asked, and on a closed curve a last point that repeats the first.
void dropRepeats(Nodes& nodes, bool neighbours, std::vector<std::string>& warnings) {
    const SharedArray<Vec>& p = nodes.points.positions;
    const auto returnsToStart = [&](std::size_t row) { return nodes.closed && row > 0 && p[row] == p[0]; };
    if (!neighbours && !returnsToStart(p.size() - 1))
        return;
    std::vector<unsigned> rows{0};
    std::size_t firstRepeat = p.size();
    for (std::size_t i = 1; i < p.size(); ++i) {
        if (neighbours && p[i] == p[i - 1])
            firstRepeat = std::min(firstRepeat, i);
        else
            rows.push_back(unsigned(i));
    }
    warnOfRepeats(p.size() - rows.size(), firstRepeat, warnings);
    if (returnsToStart(rows.back()))
        rows.pop_back();
    keepRows(nodes, rows);
}

SharedArray<double> chordValues(const Nodes& nodes, std::size_t count, double exponent, Repeats repeats) {
    const SharedArray<Vec>& p = nodes.points.positions;
    SharedArray<double> t{0.0};
    for (std::size_t i = 1; i < count; ++i) {
        const double next = t.back() + std::pow(norm(p[i % p.size()] - p[i - 1]), exponent);
        if (repeats == Repeats::Dropped && next == t.back())
            fail("Point {} is so close to the next that both get t = {}. Remove it, or use uniform parameters.",
                 nodes.rowOf(i - 1), next);
        t.append(next);
    }
    return t;
}

SharedArray<double> chebyshevValues(std::size_t count) {
    SharedArray<double> t{0.0};
    const auto n = double(count - 1);
    for (std::size_t i = 1; i < count; ++i) {
        // This is n (1 − cos θ) / 2, without the cancellation near θ = 0.
        const double sine = std::sin(std::numbers::pi * double(i) / (2 * n));
        t.append(n * sine * sine);
    }
    return t;
}

/// Sorts the nodes and gives their parameter values, for the rules that read t from the data.
SharedArray<double> sortByValue(Nodes& nodes, Spacing spacing, Repeats repeats,
                                std::vector<std::string>& warnings) {
    const PointSet data = nodes.points;
    if (spacing == Spacing::Given && data.times.empty())
        fail("Given parameters need a t column, and the data has none.");
    const auto value = [&](unsigned row) {
        return spacing == Spacing::X ? data.positions[row].x : data.times[row];
    };
    std::vector<unsigned> order(data.size()), rows;
    std::iota(order.begin(), order.end(), 0U);
    std::stable_sort(order.begin(), order.end(), [&](unsigned a, unsigned b) { return value(a) < value(b); });

    SharedArray<double> t;
    std::size_t firstRepeat = data.size();
    for (const unsigned row : order) {
        if (repeats == Repeats::Dropped && !rows.empty() && value(row) == t.back()) {
            if (data.positions[row] != data.positions[rows.back()])
                fail("Points {} and {} differ but both have t = {}. Interpolation needs distinct values; least "
                     "squares does not.",
                     rows.back(), row, value(row));
            firstRepeat = std::min<std::size_t>(firstRepeat, row);
            continue;
        }
        rows.push_back(row);
        t.append(value(row));
    }
    warnOfRepeats(data.size() - rows.size(), firstRepeat, warnings);
    keepRows(nodes, rows);
    return t;
}

SharedArray<double> normalised(const SharedArray<double>& t, Repeats repeats) {
    SharedArray<double> scaled{0.0};
    const double length = t.back() - t[0];
    for (std::size_t i = 1; i < t.size(); ++i) {
        const double next = length > 0 ? (t[i] - t[0]) / length : 0;
        if (repeats == Repeats::Dropped && next == scaled.back())
            fail("t = {} and t = {} are too close to tell apart on [0, 1].", t[i - 1], t[i]);
        scaled.append(next);
    }
    return scaled;
}

} // namespace

std::vector<double> Parameters::slice(IndexRange range) const {
    std::vector<double> values;
    for (std::size_t i = range.first; i < range.last; ++i)
        values.push_back((*this)[i]);
    return values;
}

std::optional<std::size_t> Nodes::nodeOf(std::size_t row) const {
    if (row < size() && rowOf(row) == row)
        return row;
    for (std::size_t node = 0; node < rows.size(); ++node)
        if (rows[node] == row)
            return node;
    return std::nullopt;
}

std::size_t distinctTimes(const Nodes& nodes, std::size_t enough) {
    std::size_t count = 1;
    for (std::size_t i = 1; i < nodes.size() && count < enough; ++i)
        count += nodes.t[i] != nodes.t[i - 1] ? 1 : 0;
    return count;
}

Nodes prepareNodes(const PointSet& data, const Settings& settings, Repeats repeats,
                   std::vector<std::string>& warnings) {
    assert(data.size() > 0);
    Nodes nodes{.points = data, .closed = settings.closed};
    SharedArray<double> t;
    if (const std::optional<double> exponent = settings.chordExponent()) {
        if (repeats == Repeats::Dropped)
            dropRepeats(nodes, *exponent > 0, warnings);
        nodes.closed = nodes.closed && nodes.size() > 1;
        const std::size_t count = nodes.size() + (nodes.closed ? 1 : 0);
        if (*exponent == 0) {
            nodes.t = Parameters(count, settings.normalize && count > 1 ? double(count - 1) : 1);
            return nodes;
        }
        t = chordValues(nodes, count, *exponent, repeats);
    } else if (settings.spacing == Spacing::Chebyshev) {
        t = chebyshevValues(data.size());
    } else {
        t = sortByValue(nodes, settings.spacing, repeats, warnings);
    }
    nodes.t = Parameters(settings.normalize ? normalised(t, repeats) : t);
    return nodes;
}

} // namespace batten
