#pragma once

#include "io/code/array.h"

#include <utility>

namespace batten::reading {

/// A Gatherer takes the items of one list, object or program in turn, and finds the table in them. Rows are merged
/// as they come, so no tree is ever held.
class Gatherer {
public:
    /// This adds a single value. Its key may be empty.
    void addCell(std::string_view key, const Cell& cell);
    /// This adds a list, whose `name` is its key.
    void addArray(Array array);
    /// This is like addArray, but the list is never a point of its own.
    void define(Array array);
    /// This adds the reason why a value cannot be known, in place of its cell.
    void addFault(std::string_view key, std::string fault);
    /// This makes a row of the cells so far. It returns whether there were any.
    bool endRow();
    /// After this call each list is a column, whatever its name or length.
    void bindColumns() { bound_ = true; }

    /// These find the latest list or value that has this key.
    Array* arrayCalled(std::string_view key) { return memberCalled(key) ? &memberCalled(key)->array : nullptr; }
    std::optional<Cell> cellCalled(std::string_view key) const;
    bool holdsCells(std::string_view key) { return arrayCalled(key) && arrayCalled(key)->grid.cells() > 0; }
    bool isEmpty() const { return cells_.grid.cells() == 0 && !looseLists_; }
    /// This removes the cells, as when they are a function's other arguments.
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

    /// These are the loose cells, as one unfinished row; the lists that are rows; and the lists that have names or
    /// rows.
    Array cells_, rows_;
    std::vector<Member> members_;
    std::size_t namedRows_ = 0;
    bool bound_ = false, looseCells_ = false, looseLists_ = false;
};

} // namespace batten::reading
