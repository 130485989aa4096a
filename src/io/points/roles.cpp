#include "io/points/cells.h"
#include "io/points/steps.h"
#include "io/points/timeline.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace batten::reading {
namespace {

using Columns = std::vector<std::size_t>;

template <class List>
bool includes(const List& list, std::size_t column) {
    return std::find(list.begin(), list.end(), column) != list.end();
}

std::size_t columnCalled(const std::string& wanted, const Table& table) {
    const std::size_t width = std::max(table.width, table.names.size());
    if (const std::optional<double> number = parseNumber(wanted);
        number && *number >= 1 && *number <= double(width) && *number == std::floor(*number))
        return std::size_t(*number) - 1;
    for (const auto& simplify : {lowered, withoutUnit})
        for (std::size_t column = 0; column < table.names.size(); ++column)
            if (simplify(table.names[column]) == lowered(wanted))
                return column;
    std::string known;
    for (std::size_t column = 0; column < std::min(table.names.size(), sampledColumns); ++column)
        known += (known.empty() ? ", named " : ", ") + cited(table.names[column]);
    refuse<WrongColumns>("It has no column {}. Its columns are 1 to {}{}.", cited(wanted), width, known);
}

bool isFilled(const Table& table, std::size_t column) {
    return std::any_of(table.sample.begin(), table.sample.end(), [&](const std::vector<std::string>& row) {
        return column < row.size() && !row[column].empty();
    });
}

/// The named columns, without those that hold no numbers in a typical row.
Roles usableRoles(Table& table) {
    Roles roles = rolesIn(table.names);
    for (std::size_t role = 2; role < roles.size(); ++role) {
        const std::optional<std::size_t> column = roles[role];
        if (!column || includes(table.numeric, *column))
            continue;
        if (isFilled(table, *column) && !includes(table.moments, *column))
            table.notes.push_back(
                fmt::format("The column {} is not used, since most rows have no number in it.", roleNames[role]));
        roles[role].reset();
    }
    if (!table.names.empty() && !table.numeric.empty() && table.numeric.back() >= table.names.size())
        table.notes.emplace_back("Its rows have more numbers than its heading has names. Decimal commas need "
                                 "semicolons or tabs between cells.");
    return roles;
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
    if (values.size() == 1 && !table.moments.empty())
        return {table.moments[0], values[0]};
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
    const bool otherRoles =
        std::any_of(named.begin() + 1, named.end(), [](auto column) { return column.has_value(); });
    const bool labelsLead = values[1] > (indexed ? 2 : 1);
    if (values.size() > 2 || labelsLead || otherRoles || named[0] > values[0])
        table.notes.push_back(fmt::format("Columns {} and {} of {} were read as x and y.{}", values[0] + 1,
                                          values[1] + 1, std::max(table.width, table.names.size()), columnsAdvice));
    return {values[0], values[1]};
}

/// A vector's components follow their coordinates: with y chosen as x, vy serves as vx.
void addVectors(Roles& roles, const Roles& named, const Columns& chosen, Notes& notes) {
    const auto unlessTaken = [&](std::size_t role) {
        const std::optional<std::size_t> column = named[role];
        return column && !includes(chosen, *column) ? column : std::nullopt;
    };
    roles[parameterRole] = unlessTaken(parameterRole);
    for (const std::size_t vector : {tangentRole, accelerationRole}) {
        for (std::size_t axis = 0; axis < chosen.size(); ++axis) {
            const auto source =
                named[0] && named[1]
                    ? std::size_t(std::find(named.begin(), named.begin() + 3, chosen[axis]) - named.begin())
                    : axis;
            roles[vector + axis] = source < 3 ? unlessTaken(vector + source) : std::nullopt;
        }
        if (roles[vector].has_value() != roles[vector + 1].has_value())
            notes.push_back(fmt::format("Only one of {} and {} is there, so neither is used.", roleNames[vector],
                                        roleNames[vector + 1]));
        if (!roles[vector] || !roles[vector + 1])
            roles[vector] = roles[vector + 1] = roles[vector + 2] = std::nullopt;
    }
}

void noteUnusedColumns(Table& table, const Roles& roles, const Roles& named, const Columns& candidates) {
    constexpr std::size_t mostListed = 6;
    std::vector<std::string> unused;
    bool moreSeries = false;
    for (const std::size_t column : candidates) {
        const bool withDate = column > 0 && includes(roles, column - 1) && timeFollowsDate(table, column - 1);
        if (includes(roles, column) || column == table.weights || withDate || isIndex(table, column, named))
            continue;
        const std::string_view name = table.nameOf(column);
        moreSeries = moreSeries || axisOf(name) == 1;
        unused.push_back(name.empty() ? std::to_string(column + 1)
                                      : fmt::format("{} ({})", column + 1, cited(name)));
    }
    if (unused.empty())
        return;
    if (unused.size() > mostListed) {
        unused.resize(mostListed);
        unused.emplace_back("and more");
    }
    table.ambiguous = table.ambiguous || moreSeries;
    table.notes.push_back(fmt::format("{}{} {} {} not used.{}",
                                      moreSeries ? "It has more series than one, and the first was read. " : "",
                                      unused.size() == 1 ? "Column" : "Columns", fmt::join(unused, ", "),
                                      unused.size() == 1 ? "was" : "were", columnsAdvice));
}

} // namespace

Roles chooseRoles(Table& table, const TableChoice& choice) {
    const Roles named = usableRoles(table);
    Columns chosen;
    for (const std::string& wanted : choice.columns)
        chosen.push_back(columnCalled(wanted, table));
    for (std::size_t axis = 0; axis < 3 && choice.columns.empty() && named[0] && named[1]; ++axis)
        if (const std::optional<std::size_t> column = named[axis])
            chosen.push_back(*column);
    const bool guessed = chosen.empty();
    if (guessed)
        chosen = guessColumns(table, named);

    Roles roles;
    std::copy(chosen.begin(), chosen.end(), roles.begin());
    if (!guessed)
        addVectors(roles, named, chosen, table.notes);
    for (const std::size_t column : table.numeric)
        if (named[0] && named[1] && !table.weights && !includes(roles, column) && namesWeight(table.nameOf(column)))
            table.weights = column;
    for (std::size_t column = 0; column < table.names.size() && !table.sample.empty(); ++column)
        if (table.names[column] == "kind" && column < table.sample[0].size() && table.sample[0][column] == "anchor")
            table.kinds = column;
    if (choice.columns.empty() && !table.numeric.empty()) {
        // A guess has already said which of the columns of numbers it took.
        Columns candidates = table.moments;
        if (!guessed)
            candidates.insert(candidates.end(), table.numeric.begin(), table.numeric.end());
        std::sort(candidates.begin(), candidates.end());
        noteUnusedColumns(table, roles, named, candidates);
    }
    return roles;
}

} // namespace batten::reading
