#pragma once

#include "curves/support/limits.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace batten::reading {

/// This many cells are enough for every role at the most points, with a label and an index.
constexpr std::size_t mostCells = 12 * limits::points;

struct Cell {
    std::string_view text;
    /// This is the passage of the file that the cell came from, which may spell it otherwise.
    std::string_view source;
};

/// A Grid is rows of cells, and owns their text. It refuses to grow past what the limit on points could need.
class Grid {
public:
    /// This adds to a row that counts once it is ended.
    void add(const Cell& cell);
    void add(std::string_view passage) { add({passage, passage}); }
    void addRowOf(const Grid& other, std::size_t row);
    void endRow();

    std::size_t rows() const { return rowEnds_.size(); }
    std::size_t cells() const { return cellEnds_.size(); }
    std::size_t bytes() const { return text_.size() + sizeof(std::uint32_t) * cells(); }
    std::size_t width(std::size_t row) const { return rowEnds_[row] - firstOf(row); }
    /// The index counts along each row in turn. Both of these give an empty cell past the end.
    Cell cell(std::size_t index) const;
    Cell at(std::size_t row, std::size_t column) const {
        return column < width(row) ? cell(firstOf(row) + column) : Cell();
    }

    Grid transposed() const;
    /// This returns the same cells in the same order, `width` to a row.
    Grid regrouped(std::size_t width) const;

private:
    std::size_t firstOf(std::size_t row) const { return row == 0 ? 0 : rowEnds_[row - 1]; }

    std::string text_;
    std::vector<std::uint32_t> cellEnds_, rowEnds_;
    std::vector<std::string_view> sources_;
};

[[noreturn]] void refuseTooManyPoints();

} // namespace batten::reading
