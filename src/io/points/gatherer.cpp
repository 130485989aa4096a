#include "io/points/gatherer.h"

#include "io/points/cells.h"
#include "io/points/names.h"

#include <algorithm>

namespace batten::reading {

/// Bounds every search by name, so that a million keys still take linear time.
constexpr std::size_t mostMembers = 100;

void Gatherer::addCell(std::string_view key, const Cell& cell) {
    std::vector<std::string>& names = cells_.names;
    // x = 0, y = 1, and then x again.
    if (!key.empty() && names.size() <= roleNames.size() &&
        std::find(names.begin(), names.end(), key) != names.end() && namesPositions(names))
        endRow();
    if (!key.empty()) {
        names.resize(cells_.grid.cells());
        names.emplace_back(key);
    }
    cells_.grid.add(cell);
    const bool number = hasDigit(cell.text.substr(0, 3));
    cells_.literal = cells_.literal || number;
    looseCells_ = looseCells_ || (number && key.empty());
}

void Gatherer::addFault(std::string_view key, std::string fault) {
    if (!key.empty())
        return define({.name = std::string(key), .fault = std::move(fault)});
    cells_.grid.add(Cell());
    if (cells_.fault.empty())
        cells_.fault = std::move(fault);
}

bool Gatherer::endRow() {
    if (cells_.grid.cells() == 0)
        return false;
    cells_.grid.endRow();
    appendRow(rows_, takeCells());
    return true;
}

void Gatherer::addArray(Array array) {
    looseLists_ = true;
    if (array.isColumn())
        array.grid = array.grid.regrouped(array.grid.cells());
    // pandas keys the values of a column by their row numbers.
    if (!array.name.empty() && array.isList() && !array.names.empty() && array.names[0] == "0")
        array.names.clear();
    const bool hasNumber =
        !array.fault.empty() || numberIn(array.grid.cell(0).text) || numberIn(array.grid.cell(1).text);
    const bool couldBePoint =
        array.isList() && ((array.grid.cells() <= 3 && hasNumber) || namesPositions(array.names));
    if (array.isList() && (array.name.empty() || couldBePoint))
        appendRow(rows_, array);
    namedRows_ += couldBePoint && !array.name.empty() ? 1 : 0;
    if (!array.name.empty() || !array.isList())
        keep(std::move(array), couldBePoint);
}

void Gatherer::define(Array array) {
    if (array.isColumn())
        array.grid = array.grid.regrouped(array.grid.cells());
    keep(std::move(array), false);
}

void Gatherer::keep(Array array, bool isRow) {
    const auto earlier = std::find_if(members_.begin(), members_.end(), [&](const Member& member) {
        return !array.name.empty() && member.array.name == array.name;
    });
    if (earlier != members_.end())
        *earlier = {std::move(array), isRow};
    else if (members_.size() < mostMembers)
        members_.push_back({std::move(array), isRow});
}

Array* Gatherer::arrayCalled(std::string_view key) {
    for (Member& member : members_)
        if (member.array.name == key && !key.empty())
            return &member.array;
    return nullptr;
}

std::optional<Cell> Gatherer::cellCalled(std::string_view key) const {
    const std::vector<std::string>& names = cells_.names;
    for (std::size_t i = names.size(); i-- > 0 && i + mostMembers >= names.size();)
        if (names[i] == key && !key.empty())
            return cells_.grid.cell(i);
    return std::nullopt;
}

} // namespace batten::reading
