#include "io/points/dates.h"
#include "io/points/stages.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace batten::reading {
namespace {

using Columns = std::vector<std::size_t>;

template <class List>
bool includes(const List& list, std::size_t column) {
    return std::find(list.begin(), list.end(), column) != list.end();
}

std::size_t columnCalled(const std::string& wanted, const Table& table) {
    const std::size_t width = std::max(table.width, table.names.size());
    if (const std::size_t number = wholeNumber(wanted).value_or(0); number >= 1 && number <= width)
        return number - 1;
    for (const auto& simplify : {lowered, withoutUnit})
        for (std::size_t column = 0; column < table.names.size(); ++column)
            if (simplify(table.names[column]) == lowered(wanted))
                return column;
    std::string known;
    for (std::size_t column = 0; column < std::min(table.names.size(), sampledColumns); ++column)
        known += (known.empty() ? ", named " : ", ") + cited(table.names[column]);
    refuse<WrongColumns>("It has no column {}. Its columns are 1 to {}{}.", cited(wanted), width, known);
}

/// A column that only numbers the rows, by its name, or by standing before x.
bool isIndex(const Table& table, std::size_t column, const Roles& named) {
    if (table.names.empty() || column != table.numeric.front() || column == named[0] || column == named[1])
        return false;
    const std::string_view name = table.nameOf(column);
    if (name.empty() || namesIndex(name))
        return numbersRows(table, column, false);
    return named[0] > column && column != named[parameterRole] && numbersRows(table, column, true);
}

[[noreturn]] void refuseForFewColumns(const Table& table) {
    const auto called = [&](std::size_t column) {
        return table.nameOf(column).empty() ? fmt::format("column {}", column + 1) : cited(table.nameOf(column));
    };
    std::string example;
    for (std::size_t column = 0; !table.sample.empty() && column < table.sample[0].size(); ++column)
        if (!includes(table.numeric, column))
            example = fmt::format(" The first value in {} is {}.", called(column), cited(table.sample[0][column]));
    refuse<WrongColumns>("There are no points: a point needs two numbers, and {} has any.{}",
                         table.numeric.empty() ? "no column" : "only " + called(table.numeric[0]), example);
}

/// With no x and y both named: dates and the one column beside them, a named x and the next, or the first columns.
Columns guessColumns(Table& table, const Roles& named) {
    Columns values = table.numeric;
    const bool indexed = values.size() > (table.moments.empty() ? 2 : 1) && isIndex(table, values[0], named);
    if (indexed)
        values.erase(values.begin());
    std::erase_if(values, [&](std::size_t c) {
        return c > 0 && c < table.sample[0].size() && isAmong(table.sample[0][c - 1], "± +/-");
    });
    if (named[slopeRole] && values.size() > 2)
        std::erase(values, *named[slopeRole]);
    if (values.size() == 1 && !table.moments.empty())
        return {table.moments[table.moments.size() > 1 && timeBeside(table, table.moments[1]) ? 1 : 0], values[0]};
    if (values.size() < 2)
        refuseForFewColumns(table);
    // x against time stays a graph of x.
    if (values.size() == 2 && withoutUnit(table.nameOf(values[1])) == "x" && named[0] == values[1] &&
        !isAmong(withoutUnit(table.nameOf(values[0])), "t time"))
        return {values[1], values[0]};

    table.ambiguous = table.ambiguous || values.size() > 2 || !table.moments.empty();
    // Two more columns named y1 and y2 are two series, and not y and z.
    if (values.size() == 3 && axisOf(table.nameOf(values[2])) != 1) {
        table.notes.push_back(fmt::format("Its three columns were read as x, y and z.{}", columnsAdvice));
        return values;
    }
    if (named[1] == values[0] || named[0] > values[0])
        table.notes.push_back(fmt::format("Columns {} and {} were read as x and y.", values[0] + 1, values[1] + 1));
    return {values[0], values[1]};
}

/// A vector's components follow their coordinates: with y chosen as x, vy serves as vx.
void addNamedRoles(Roles& roles, const Roles& named, bool guessed) {
    const Roles chosen = roles;
    const auto offer = [&](std::size_t role, std::size_t source) {
        if (!roles[role] && named[source] && !includes(chosen, *named[source]))
            roles[role] = named[source];
    };
    if (guessed || chosen[0] == named[0])
        offer(slopeRole, slopeRole);
    if (guessed)
        return;
    for (std::size_t axis = 0; axis < 3 && chosen[axis]; ++axis) {
        const auto source =
            named[0] && named[1]
                ? std::size_t(std::find(named.begin(), named.begin() + 3, chosen[axis]) - named.begin())
                : axis;
        for (const std::size_t vector : {tangentRole, accelerationRole})
            if (source < 3)
                offer(vector + axis, vector + source);
    }
    offer(parameterRole, parameterRole);
    if (named[0] && named[1])
        offer(weightRole, weightRole);
}

/// A vector needs its x and its y, and a slope needs a graph.
void dropIncomplete(Roles& roles, bool asked) {
    const Roles before = roles;
    for (const std::size_t vector : {tangentRole, accelerationRole}) {
        if (!roles[vector] || !roles[vector + 1])
            roles[vector] = roles[vector + 1] = std::nullopt;
        if (!roles[vector] || !roles[2])
            roles[vector + 2].reset();
    }
    if (roles[2] || roles[tangentRole] || roles[parameterRole])
        roles[slopeRole].reset();
    if (asked && roles != before)
        refuse<WrongColumns>("A vector needs a column for each coordinate, and a slope cannot go with z, t or vx.");
}

/// One note names the columns of numbers that have no role.
void noteUnusedColumns(Table& table, const Roles& roles, Ledger& ledger) {
    constexpr std::size_t mostListed = 6;
    std::vector<std::string> listed;
    Columns unused;
    bool moreSeries = false;
    for (std::size_t column = 0; column < table.width; ++column) {
        if (includes(roles, column) || column == table.index ||
            (roles[0] && column == timeBeside(table, *roles[0])) ||
            !(includes(table.numeric, column) || includes(table.moments, column)))
            continue;
        const std::string_view name = table.nameOf(column);
        moreSeries = moreSeries || axisOf(name) == 1;
        unused.push_back(column);
        if (unused.size() <= mostListed)
            listed.push_back(name.empty() ? std::to_string(column + 1)
                                          : fmt::format("{} ({})", column + 1, cited(name)));
    }
    table.ambiguous = table.ambiguous || moreSeries;
    const Ledger::Fate fate = ledger.fateFor(fmt::format(
        "{}column{} {}{} {} not used.{}", moreSeries ? "it has more series than one, and " : "",
        unused.size() == 1 ? "" : "s", fmt::join(listed, ", "), unused.size() > mostListed ? " and more" : "",
        unused.size() == 1 ? "was" : "were", columnsAdvice));
    table.unused.assign(table.width, 0);
    for (const std::size_t column : unused)
        table.unused[column] = fate;
}

} // namespace

void chooseRoles(Roles& roles, Table& table, const TableChoice& choice, Ledger& ledger) {
    Roles named = rolesIn(table.names);
    for (std::size_t role = 2; role < named.size(); ++role)
        named[role] = includes(table.numeric, named[role].value_or(SIZE_MAX)) ? named[role] : std::nullopt;
    if (choice.columns.empty() && !table.names.empty() && !table.numeric.empty() &&
        table.numeric.back() >= table.names.size())
        refuse<WrongColumns>(
            "Its rows have more numbers than its heading has names. Decimal commas, and commas between "
            "thousands, need quotes round the cells or semicolons between them.{}",
            settlingAdvice);
    roles = {};
    Columns declined;
    std::size_t axis = 0;
    for (const std::string& wanted : choice.columns) {
        const std::size_t sign = wanted.find('=');
        const std::optional<std::size_t> role =
            sign != std::string::npos ? roleCalled(wanted.substr(0, sign)) : std::nullopt;
        const std::string column = role ? wanted.substr(sign + 1) : wanted;
        if (!role && (axis == 3 || (sign != std::string::npos &&
                                    std::count(table.names.begin(), table.names.end(), wanted) == 0)))
            refuse<WrongColumns>("{} is no role. The roles are {}.", cited(wanted.substr(0, sign)),
                                 fmt::join(roleNames, ", "));
        if (role && column.empty())
            declined.push_back(*role);
        else
            roles[role ? *role : axis++] = columnCalled(column, table);
    }
    const bool guessed = !roles[0] && !roles[1] && !(named[0] && named[1]);
    if (!roles[0] && !roles[1] && !includes(declined, 0)) {
        Columns found = guessed ? guessColumns(table, named) : Columns{*named[0], *named[1]};
        if (!guessed && named[2])
            found.push_back(*named[2]);
        std::erase_if(found, [&](std::size_t column) { return includes(roles, column); });
        std::copy(found.begin(), found.end(), roles.begin());
    }
    if (!roles[0] || !roles[1])
        refuse<WrongColumns>("No column is chosen for {}.", roles[0] ? 'y' : 'x');
    const Roles asked = roles;
    addNamedRoles(roles, named, guessed);
    for (const std::size_t role : declined)
        roles[role].reset();
    dropIncomplete(roles, roles == asked);

    for (std::size_t column = 0; column < table.names.size() && !table.sample.empty(); ++column)
        if (table.names[column] == "kind" && cellAt(table.sample[0], column) == "anchor")
            table.kinds = column;
    if (!table.numeric.empty() && !includes(roles, table.numeric[0]) && isIndex(table, table.numeric[0], named))
        table.index = table.numeric[0];
    if (choice.columns.empty())
        noteUnusedColumns(table, roles, ledger);
}

} // namespace batten::reading
