#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// A Named is one row of an enumeration's table. Its `name` is for files and flags, and its `title` for the window.
template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
    std::string_view title;
};

/// Finds the row for a value, or gives the first row if there is none.
template <class Table, class Enum>
constexpr const auto& entryFor(const Table& table, Enum value) {
    for (const auto& row : table)
        if (row.value == value)
            return row;
    return table.front();
}

/// Finds the row with this name, or gives null if there is none.
template <class Table>
const typename Table::value_type* entryNamed(const Table& table, std::string_view name) {
    for (const auto& row : table)
        if (row.name == name)
            return &row;
    return nullptr;
}

/// Lists the names with commas between them. Rows may share a name, which is listed once.
template <class Table>
std::string listOfNames(const Table& table) {
    std::string list;
    for (const auto& row : table)
        if (entryNamed(table, row.name) == &row)
            list.append(list.empty() ? "" : ", ").append(row.name);
    return list;
}

} // namespace batten
