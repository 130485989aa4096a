#pragma once

#include "io/files.h"
#include "io/points/table.h"

/// Each recogniser knows one family of layouts. It gives nothing for text of another family, and refuses text of
/// its own that it cannot read whole.
namespace batten::reading {

struct Input {
    std::string_view text;
    Ledger& ledger;
    const Progress& progress;
};

/// JSON and JSON Lines.
std::optional<Table> jsonTable(const Input& input);

/// Vectors and matrices as MATLAB, Octave and R print them, with no brackets round them.
std::optional<Table> printedTable(const Input& input);

/// Lists in brackets: in a program, as Python prints them, or among words.
std::optional<Table> codeTable(const Input& input);

/// Points that do not have a line each: pairs along one line, or a count and then the numbers.
std::optional<Table> runOnTable(const Input& input);

/// Lines of cells. It takes whatever the others leave.
Table delimitedTable(std::string_view text, Ledger& ledger);

struct ForeignFormat {
    /// To follow "It is".
    std::string_view name;
    std::string_view cure;
    bool (*matches)(std::string_view text);
};

/// Null unless the text is in a format that Batten knows of and does not read.
const ForeignFormat* foreignFormatOf(std::string_view text);

} // namespace batten::reading
