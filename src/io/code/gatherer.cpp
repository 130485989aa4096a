#include "io/code/gatherer.h"

#include "io/points/names.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// This bounds every search by name, so that a million keys still take linear time.
constexpr std::size_t mostMembers = 100;

bool suggestsPoints(std::string_view name) {
    const std::string text = lowered(name);
    return isAmong(text, "p xy xyz data") || contains(text, "point") || contains(text, "pts") ||
           contains(text, "coord") || contains(text, "vert");
}

Array mismatched(const Array& x, const Array& y) {
    return {.literal = true,
            .fault = fmt::format("{} has {} values and {} has {}. Each point needs one of each.", cited(x.name),
                                 x.grid.cells(), cited(y.name), y.grid.cells())};
}

} // namespace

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
    if (Member* earlier = memberCalled(array.name))
        *earlier = {std::move(array), isRow};
    else if (members_.size() < mostMembers)
        members_.push_back({std::move(array), isRow});
}

Gatherer::Member* Gatherer::memberCalled(std::string_view key) {
    for (Member& member : members_)
        if (member.array.name == key && !key.empty())
            return &member;
    return nullptr;
}

std::optional<Cell> Gatherer::cellCalled(std::string_view key) const {
    const std::vector<std::string>& names = cells_.names;
    for (std::size_t i = names.size(); i-- > 0 && i + mostMembers >= names.size();)
        if (names[i] == key && !key.empty())
            return cells_.grid.cell(i);
    return std::nullopt;
}

// The rest choose which of the things that were taken are the points.

Array Gatherer::finish() {
    if (!rows_.names.empty() && namedRows_ == 0 && rolesIn(cells_.names)[0])
        endRow();
    if (cells_.grid.cells() > 0)
        cells_.grid.endRow();
    const bool flat = members_.empty() && rows_.grid.rows() == 0;
    Array result = flat ? takeCells() : choose();
    if (!flat && result.fault.empty())
        result.fault = cells_.fault;
    if (result.grid.rows() > 1)
        addSpline(result);
    return result;
}

Gatherer::Member* Gatherer::axisMember(std::size_t axis) {
    std::vector<std::string> names(members_.size());
    std::transform(members_.begin(), members_.end(), names.begin(), [](const Member& m) { return m.array.name; });
    const std::optional<std::size_t> found = rolesIn(names)[axis];
    return found ? &members_[*found] : nullptr;
}

/// Every named list as long as `model`, side by side. A third that is only a range is where a program evaluates.
Array Gatherer::columnsLike(const Array& model) {
    Array columns{.across = true};
    for (Member& member : members_) {
        const Array& list = member.array;
        if (list.name.empty() || !list.fault.empty() || list.grid.cells() != model.grid.cells() ||
            list.grid.rows() != model.grid.rows() ||
            (!list.literal && columns.names.size() > 1 && !roleCalled(list.name) && !bound_))
            continue;
        for (std::size_t i = 0; i < list.grid.cells(); ++i)
            columns.grid.add(list.grid.cell(i));
        columns.grid.endRow();
        columns.names.push_back(list.name);
        columns.literal = columns.literal || list.literal;
        member.isRow = false;
    }
    columns.grid = columns.grid.transposed();
    return columns;
}

/// A value that is computed, and is as likely to be y as the second of these lists is. In x = …; v = x.^2; xq = …
/// the list xq is where the program evaluates.
const Gatherer::Member* Gatherer::rivalOf(const Array& columns) const {
    const auto placeOf = [&](std::size_t column) {
        return std::find_if(members_.begin(), members_.end(), [&](const Member& member) {
            return column < columns.names.size() && member.array.name == columns.names[column];
        });
    };
    const auto first = placeOf(0), second = placeOf(1);
    if (second == members_.end() || bound_)
        return nullptr;
    const auto last = second->array.literal && axisOf(second->array.name) != 0U ? second : members_.end();
    const auto rival = std::find_if(first, last, [](const Member& member) { return !member.array.fault.empty(); });
    return rival != last ? &*rival : nullptr;
}

std::optional<Array> Gatherer::namedAxes() {
    const Member *x = axisMember(0), *y = axisMember(1);
    if (!x || !y || !x->array.fault.empty() || !y->array.fault.empty() || !x->array.names.empty() ||
        x->array.grid.cells() == 0)
        return std::nullopt;
    // A = (0, 1), X = (1, 3), Y = (2, 2) are three points.
    if (x->isRow && x->array.name == "X" && rows_.grid.rows() > (axisMember(2) ? 3U : 2U))
        return std::nullopt;
    if (x->array.grid.cells() == y->array.grid.cells() && x->array.grid.rows() == y->array.grid.rows())
        return columnsLike(x->array);
    return mismatched(x->array, y->array);
}

/// One point with more said of it, as in {"x": 0, "y": 1, "colour": [1, 0, 0]} or {"t": 0, "position": [0, 1]}.
std::optional<Array> Gatherer::record() {
    if (bestMatrix() || rows_.grid.rows() > namedRows_)
        return std::nullopt;
    if (namesPositions(cells_.names))
        return takeCells();
    const auto position = std::find_if(members_.begin(), members_.end(), [](const Member& member) {
        return member.isRow && isAmong(lowered(member.array.name), "pos position point location coord coords xy");
    });
    if (position == members_.end() || namedRows_ > members_.size())
        return std::nullopt;
    Array point{.names = position->array.names, .literal = true, .fault = position->array.fault};
    for (std::size_t axis = point.names.size(); axis < std::min<std::size_t>(position->array.grid.cells(), 3);
         ++axis)
        point.names.emplace_back(roleNames[axis]);
    point.grid.addRowOf(position->array.grid, 0);
    point.names.resize(point.grid.cells());
    const Array others = takeCells();
    for (std::size_t i = 0; i < others.names.size(); ++i) {
        point.names.push_back(others.names[i]);
        point.grid.add(others.grid.cell(i));
    }
    point.grid.endRow();
    return point;
}

Gatherer::Member* Gatherer::bestMatrix() {
    Member* best = nullptr;
    for (Member& member : members_)
        if (member.array.grid.rows() > 1 &&
            (!best || (suggestsPoints(member.array.name) && !suggestsPoints(best->array.name))))
            best = &member;
    return best;
}

/// The longest named list that has another as long, where they are more likely to be series than points.
Gatherer::Member* Gatherer::longestSeries() {
    Member* best = nullptr;
    for (Member& member : members_) {
        const Array& list = member.array;
        const auto alike = std::count_if(members_.begin(), members_.end(), [&](const Member& other) {
            return other.array.isList() && other.array.grid.cells() == list.grid.cells() &&
                   other.array.fault.empty();
        });
        // A short list is a point, unless it is named for an axis or is one of just two triples.
        const bool isSeries = bound_ || !member.isRow ||
                              (!namesPoint(list.name) && list.names.empty() &&
                               (axisOf(list.name) || (list.grid.cells() == 3 && rows_.grid.rows() == 2)));
        if (list.isList() && (list.literal || bound_) && list.fault.empty() && alike > 1 && isSeries &&
            (!best || list.grid.cells() > best->array.grid.cells()))
            best = &member;
    }
    return best;
}

Array Gatherer::takeRows() {
    Array rows = std::exchange(rows_, {});
    if (rows.isList() && members_.size() == 1 && members_[0].isRow)
        return std::move(members_[0].array);
    for (const Member& member : members_)
        if (namedRows_ > 1 && member.isRow && !namesPoint(member.array.name) && member.array.names.empty())
            rows.doubtfulPoint = member.array.name;
    if (bound_ && rows.names.empty()) {
        rows.grid = rows.grid.transposed();
        rows.across = true;
    }
    return rows;
}

/// Lists named x and y come first. Then a matrix, lists side by side or separate rows: whichever holds the most.
Array Gatherer::choose() {
    if (std::optional<Array> columns = namedAxes())
        return std::move(*columns);
    if (std::optional<Array> point = record())
        return std::move(*point);

    Member *matrix = bestMatrix(), *series = longestSeries();
    const std::size_t inSeries = series ? series->array.grid.cells() : 0, inRows = rows_.grid.rows();
    if (matrix && (suggestsPoints(matrix->array.name) ||
                   matrix->array.grid.cells() >= std::max(2 * inSeries, rows_.grid.cells()))) {
        Array rows = std::move(matrix->array);
        if (const Array* heading = arrayCalled("columns"); heading && rows.names.empty())
            for (std::size_t i = 0; i < std::min(heading->grid.cells(), rows.grid.width(0)); ++i)
                rows.names.emplace_back(heading->grid.cell(i).text);
        return rows;
    }
    // An unknown x or y spoils the list of the other, but not pairs below "f(x) = 2x + 1".
    const bool hasPairs = inRows > 1 && std::none_of(members_.begin(), members_.end(), [](const Member& member) {
                              return member.isRow && axisOf(member.array.name) && !namesPoint(member.array.name);
                          });
    for (const std::size_t axis : {0U, 1U})
        if (Member* member = axisMember(axis); member && !member->array.fault.empty() && !hasPairs)
            return member->array;
    if (series && ((series->isRow && inRows == namedRows_) || 2 * inSeries > rows_.grid.cells())) {
        Array columns = columnsLike(series->array);
        const Member* rival = rivalOf(columns);
        return rival ? Array(rival->array) : std::move(columns);
    }
    return inRows > 1 ? takeRows() : takeRemainder();
}

/// With no table to be had: the reason for that, or else the one list that there is.
Array Gatherer::takeRemainder() {
    std::vector<Member*> lists;
    for (Member& member : members_) {
        if (!member.array.fault.empty() && (cells_.grid.cells() < 2 || rows_.grid.rows() > 0))
            return member.array;
        if (member.array.isList() && member.array.literal)
            lists.push_back(&member);
    }
    if (lists.size() > 1)
        return mismatched(lists[0]->array, lists[1]->array);
    if (!lists.empty() && !lists[0]->isRow)
        return std::move(lists[0]->array);
    return rows_.isList() ? takeRows() : takeCells();
}

/// Knots, a degree and weights that stand beside the points.
void Gatherer::addSpline(Array& points) {
    const std::size_t count = points.grid.rows(), width = points.grid.width(0);
    const std::optional<Cell> degree = cellCalled("degree");
    for (const Member& member : members_) {
        const Array& list = member.array;
        const std::string name = lowered(list.name);
        const bool areKnots = isAmong(name, "knots knotvector knot_vector") &&
                              (degree || list.grid.cells() > count + 1 || !points.across);
        const bool areWeights = (name == "weights" || (name == "w" && list.grid.cells() == count)) &&
                                (width <= 3 || !points.names.empty());
        if ((!areKnots && !areWeights) || std::count(points.names.begin(), points.names.end(), list.name) > 0)
            continue;
        if (!list.fault.empty() || (areWeights && list.grid.cells() != count)) {
            points.fault = list.fault.empty()
                               ? fmt::format("It has {} points and {} weights.", count, list.grid.cells())
                               : list.fault;
        } else if (areKnots) {
            points.knots = list.grid;
        } else {
            points.grid = points.grid.transposed();
            points.grid.addRowOf(list.grid.regrouped(count), 0);
            points.grid.endRow();
            points.names.insert(points.names.end(), roleNames.begin(),
                                roleNames.begin() + (points.names.empty() ? width : 0));
            points.names.resize(points.grid.rows() - 1);
            points.names.emplace_back("w");
            points.grid = points.grid.transposed();
        }
    }
    // Beside lists of x and y, a degree alone is as likely to be that of a fit.
    if (degree && points.degree.cells() == 0 && (points.knots.cells() > 0 || !points.across))
        points.degree.add(*degree);
}

} // namespace batten::reading
