#pragma once

#include "curves/support/limits.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace batten::reading {

/// Enough for every role at the most points, with a label and an index.
constexpr std::size_t mostCells = 12 * limits::points;

/// Rows of cells that own their text, at four bytes a cell more than the text itself. It refuses to grow past what
/// the limit on points could need.
class Grid {
public:
    /// Adds to a row that counts once it is ended.
    void add(std::string_view cell);
    void addRowOf(const Grid& other, std::size_t row);
    void endRow(std::size_t line);

    std::size_t rows() const { return rows_.size(); }
    std::size_t cells() const { return cellEnds_.size(); }
    std::size_t bytes() const { return text_.size() + sizeof(std::uint32_t) * cells(); }
    std::size_t width(std::size_t row) const { return rows_[row].end - firstOf(row); }
    std::size_t line(std::size_t row) const { return rows_[row].line; }
    /// Counted along each row in turn.
    std::string_view cell(std::size_t index) const;
    /// Empty past the end of the row.
    std::string_view at(std::size_t row, std::size_t column) const;

    Grid transposed() const;
    /// The same cells in the same order, `width` to a row.
    Grid regrouped(std::size_t width) const;

private:
    struct RowEnd {
        std::uint32_t end, line;
    };

    std::size_t firstOf(std::size_t row) const { return row == 0 ? 0 : rows_[row - 1].end; }

    std::string text_;
    std::vector<std::uint32_t> cellEnds_;
    std::vector<RowEnd> rows_;
};

[[noreturn]] void refuseTooManyPoints();

} // namespace batten::reading
