#pragma once

#include "io/text.h"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

/// Finds the rows and cells of a table of numbers in text, however it was written.
namespace batten {

enum class Separator { Tab, Semicolon, Comma, Bar, Spaces, Brackets };

struct Row {
    /// From 1.
    std::size_t line;
    /// Trimmed and unquoted. A comment's cells start after its mark.
    std::span<const std::string_view> cells;
    bool isComment;
    /// How much of the text has been read.
    double fraction;
};

/// Calls `visit` for each row that is not blank, until it returns false.
void forEachRow(std::string_view text, Separator separator, const std::function<bool(const Row&)>& visit);

struct TableLayout {
    Separator separator = Separator::Comma;
    Comma comma = Comma::Decimal;
    /// The line of the first row of data; 0 if there is none.
    std::size_t firstLine = 0;
    /// The cells in a typical row, and which of the columns hold numbers.
    std::size_t width = 0;
    std::vector<std::size_t> numeric;
    /// Bit i is set if column i holds anything in some row.
    std::uint64_t filled = 0;
    /// The lines just above the data that might name its columns, the nearest first.
    std::vector<std::vector<std::string>> headings;
    /// What had to be guessed.
    std::vector<std::string> notes;
};

TableLayout findLayout(std::string_view text);

/// Whether a row with unreadable values is still a row of the data, and not prose.
bool looksLikeData(std::span<const std::string_view> cells, const TableLayout& layout);

} // namespace batten
