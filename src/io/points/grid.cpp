#include "io/points/grid.h"

#include "io/points/refusal.h"

#include <algorithm>
#include <cassert>

namespace batten::reading {

void refuseTooManyPoints() {
    refuse("It has more than the limit of {} points.", limits::points);
}

void Grid::add(const Cell& cell) {
    if (cells() == mostCells)
        refuse("It has more than {} values, which is more than the limit of {} points can use.", mostCells,
               limits::points);
    text_ += cell.text;
    sources_.push_back(cell.source);
    cellEnds_.push_back(std::uint32_t(text_.size()));
}

void Grid::addRowOf(const Grid& other, std::size_t row) {
    for (std::size_t column = 0; column < other.width(row); ++column)
        add(other.at(row, column));
}

void Grid::endRow() {
    // Not every row is a point, so the exact limit is left to whoever counts those.
    if (rows() == 2 * limits::points)
        refuseTooManyPoints();
    rowEnds_.push_back(std::uint32_t(cells()));
}

Cell Grid::cell(std::size_t index) const {
    if (index >= cells())
        return {};
    const std::size_t start = index == 0 ? 0 : cellEnds_[index - 1];
    return {std::string_view(text_).substr(start, cellEnds_[index] - start), sources_[index]};
}

Grid Grid::transposed() const {
    std::size_t widest = 0;
    for (std::size_t row = 0; row < rows(); ++row)
        widest = std::max(widest, width(row));
    Grid turned;
    for (std::size_t column = 0; column < widest; ++column) {
        for (std::size_t row = 0; row < rows(); ++row)
            turned.add(at(row, column));
        turned.endRow();
    }
    return turned;
}

Grid Grid::regrouped(std::size_t width) const {
    assert(width > 0 || cells() == 0);
    Grid result;
    for (std::size_t index = 0; index < cells(); ++index) {
        result.add(cell(index));
        if ((index + 1) % width == 0 || index + 1 == cells())
            result.endRow();
    }
    return result;
}

} // namespace batten::reading
