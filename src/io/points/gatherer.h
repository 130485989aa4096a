#pragma once

#include "io/points/array.h"

#include <utility>

namespace batten::reading {

/// Takes the items of one list, object or program in turn, and finds the table in them. Rows are merged as they
/// come, so no tree is ever held.
class Gatherer {
public:
    /// Keys may be empty.
    void addCell(std::string_view key, const Cell& cell);
    /// Its `name` is its key.
    void addArray(Array array);
    /// Like addArray, but never a point of its own.
    void define(Array array);
    /// In place of a cell whose value cannot be known.
    void addFault(std::string_view key, std::string fault);
    /// Makes a row of the cells so far. Returns whether there were any.
    bool endRow();
    /// Each list is a column, whatever its name or length.
    void bindColumns() { bound_ = true; }

    /// The latest with this key.
    Array* arrayCalled(std::string_view key) { return memberCalled(key) ? &memberCalled(key)->array : nullptr; }
    std::optional<Cell> cellCalled(std::string_view key) const;
    bool holdsCells(std::string_view key) { return arrayCalled(key) && arrayCalled(key)->grid.cells() > 0; }
    bool isEmpty() const { return cells_.grid.cells() == 0 && !looseLists_; }
    /// Removes the cells, as when they are a function's other arguments.
    Array takeCells() { return std::exchange(cells_, {}); }
    bool holdsOnlyCells() const { return !looseLists_ && members_.empty(); }
    bool mixesCellsAndLists() const { return looseCells_ && looseLists_; }

    Array finish();

private:
    struct Member {
        Array array;
        bool isRow = false;
    };

    void keep(Array array, bool isRow);
    Member* memberCalled(std::string_view key);
    Member* axisMember(std::size_t axis);
    Array columnsLike(const Array& model);
    const Member* rivalOf(const Array& columns) const;
    std::optional<Array> namedAxes();
    std::optional<Array> record();
    Member* bestMatrix();
    Member* longestSeries();
    Array takeRows();
    Array takeRemainder();
    Array choose();
    void addSpline(Array& points);

    /// The loose cells, as one unfinished row; the lists that are rows; and the lists that have names or rows.
    Array cells_, rows_;
    std::vector<Member> members_;
    std::size_t namedRows_ = 0;
    bool bound_ = false, looseCells_ = false, looseLists_ = false;
};

} // namespace batten::reading
