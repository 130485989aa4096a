#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// One row of an enumeration's table: `name` is for files and flags, `title` for the window.
template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
    std::string_view title;
};

template <class Table, class Enum>
constexpr const auto& entryFor(const Table& table, Enum value) {
    for (const auto& row : table)
        if (row.value == value)
            return row;
    return table.front();
}

/// Null for an unknown name.
template <class Table>
const typename Table::value_type* entryNamed(const Table& table, std::string_view name) {
    for (const auto& row : table)
        if (row.name == name)
            return &row;
    return nullptr;
}

/// Rows may share a name, which is listed once.
template <class Table>
std::string listOfNames(const Table& table) {
    std::string list;
    for (const auto& row : table)
        if (entryNamed(table, row.name) == &row)
            list.append(list.empty() ? "" : ", ").append(row.name);
    return list;
}

} // namespace batten
