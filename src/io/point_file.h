#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"
#include "curves/support/error.h"
#include "curves/support/number.h"
#include "io/files.h"

namespace batten {

/// A role is what a column can be. A slope is dy/dx, on a graph.
inline constexpr auto roleNames =
    std::to_array<std::string_view>({"x", "y", "z", "vx", "vy", "vz", "ax", "ay", "az", "t", "w", "slope"});
/// Roles gives the column that holds each role.
using Roles = std::array<std::optional<std::size_t>, roleNames.size()>;

/// A TableChoice is what the user has said about how to read a table.
struct TableChoice {
    /// These are names, or numbers from 1, for x, y and perhaps z. "w=3" gives a role its column, and "w=" none.
    std::vector<std::string> columns;
    /// If this is set, each column is a point.
    bool across = false;
    /// If this is set, each row is a point, even if the table seems to run across.
    bool down = false;
    Comma comma = Comma::Unsettled;
    /// This many lines at the start are passed over.
    std::size_t skip = 0;

    bool operator==(const TableChoice&) const = default;
};

/// A TablePreview is the start of a table, with one point a row, for offering a choice of its columns.
struct TablePreview {
    static constexpr std::size_t mostRows = 7;

    std::vector<std::string> names;
    std::vector<std::vector<std::string>> rows;
    Roles chosen{0, 1};
    /// This tells whether these rows are columns in the text.
    bool across = false;
    bool hasDoubtfulComma = false;
    /// This is the line of a first point that may be a count and a flag, or 0 if there is none.
    std::size_t countLine = 0;
};

struct PointFile {
    PointSet points;
    /// Where the points are a B-spline's, these are its degree, and its knots unless they are left to the rule.
    std::optional<int> degree;
    NumberList knots;
    /// This tells whether the tangents came as the slopes of a graph.
    bool hasSlopes = false;
    /// The notes tell of numbers that were not used, and choices that had to be guessed.
    std::vector<std::string> notes;
    /// This note applies where there are weights and the method does not read them.
    std::string weightsUnused;
    /// This tells whether the table might as well have been read another way.
    bool ambiguous = false;
    TablePreview preview;
};

/// A ChoiceError is a refusal that another TableChoice might mend.
class ChoiceError : public Error {
public:
    ChoiceError(const std::string& message, TablePreview table)
        : Error(message), preview_(std::make_shared<TablePreview>(std::move(table))) {}

    const TablePreview& preview() const { return *preview_; }

private:
    std::shared_ptr<const TablePreview> preview_; // shared, so that copying the exception cannot throw
};

/// This reads decoded text as docs/point-files.md describes. Messages call the file `name`.
PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice = {},
                     const Progress& progress = ignoreProgress);

/// This returns a note or a refusal without its closing advice about the command line.
std::string_view withoutFlags(std::string_view message);

} // namespace batten
