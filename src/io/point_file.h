#pragma once

#include "curves/geometry/point_set.h"
#include "curves/support/error.h"
#include "io/files.h"

namespace batten {

/// What the user has said about how to read a table.
struct TableChoice {
    /// Names, or numbers from 1, for x, y and perhaps z.
    std::vector<std::string> columns;
    /// One point a column.
    bool across = false;
    /// One point a row, even if the table seems to run across.
    bool down = false;

    bool operator==(const TableChoice&) const = default;
};

/// The start of a table, with one point a row, for offering a choice of its columns.
struct TablePreview {
    static constexpr std::size_t mostRows = 7;

    std::vector<std::string> names;
    std::vector<std::vector<std::string>> rows;
    /// The columns taken for x, y and perhaps z.
    std::vector<std::size_t> chosen;
    /// Whether these rows are columns in the text.
    bool across = false;
};

struct PointFile {
    PointSet points;
    /// Numbers that were not used, and choices that had to be guessed.
    std::vector<std::string> notes;
    /// One more, where there are weights and the method does not read them.
    std::string weightsUnused;
    /// Whether the table might as well have been read another way.
    bool ambiguous = false;
    TablePreview preview;
};

/// A refusal that another TableChoice might mend.
class ChoiceError : public Error {
public:
    ChoiceError(const std::string& message, TablePreview table)
        : Error(message), preview_(std::make_shared<TablePreview>(std::move(table))) {}

    const TablePreview& preview() const { return *preview_; }

private:
    std::shared_ptr<const TablePreview> preview_; // shared, so that copying the exception cannot throw
};

/// Reads decoded text as docs/point-files.md describes. Messages call the file `name`.
PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice = {},
                     const Progress& progress = ignoreProgress);

/// A note or a refusal without its closing advice about the command line.
std::string_view withoutFlags(std::string_view message);

} // namespace batten
