#include "io/point_file.h"

#include "curves/error.h"
#include "curves/limits.h"
#include "io/table.h"

namespace batten {
namespace {

constexpr auto roleNames =
    std::to_array<std::string_view>({"x", "y", "z", "vx", "vy", "vz", "ax", "ay", "az", "t"});
constexpr std::size_t position = 0, tangent = 3, acceleration = 6, parameter = 9;

/// The column that holds each role.
using Roles = std::array<std::optional<std::size_t>, roleNames.size()>;

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        letter = char(std::tolower(static_cast<unsigned char>(letter)));
    return result;
}

/// "Y (mm)", "y_m" and "y/c" all give "y". "y_err" is another quantity, and stays as it is.
std::string withoutUnit(std::string_view name) {
    std::string whole = lowered(name);
    const std::size_t end = whole.find_first_of(" _([/,.:");
    for (const std::string_view statistic : {"err", "std", "sd", "sigma", "unc"})
        if (end != std::string::npos && std::string_view(whole).substr(end + 1).starts_with(statistic))
            return whole;
    return whole.substr(0, end);
}

/// A heading's cells, lined up with the columns of the data.
std::vector<std::string> alignedNames(std::vector<std::string> cells, const TableLayout& layout) {
    if (layout.separator == Separator::Spaces && cells.size() > layout.width)
        std::erase_if(cells, [](const std::string& cell) {
            return cell.starts_with('(') || cell.starts_with('[') || cell.ends_with(':');
        });
    if (cells.size() + 1 == layout.width && layout.numeric.front() > 0)
        cells.insert(cells.begin(), ""); // the rows have names, and that column has none
    return cells;
}

Roles rolesIn(const std::vector<std::string>& names) {
    Roles roles;
    for (std::size_t column = 0; column < names.size(); ++column) {
        const auto role = std::size_t(std::find(roleNames.begin(), roleNames.end(), withoutUnit(names[column])) -
                                      roleNames.begin());
        if (role < roles.size() && !roles[role])
            roles[role] = column;
    }
    return roles;
}

std::vector<std::string> columnNames(const TableLayout& layout) {
    std::vector<std::string> nearest;
    for (const std::vector<std::string>& heading : layout.headings) {
        std::vector<std::string> names = alignedNames(heading, layout);
        if (layout.separator == Separator::Spaces && names.size() != layout.width)
            continue;
        if (const Roles roles = rolesIn(names); roles[0] && roles[1])
            return names;
        if (nearest.empty() && names.size() > layout.numeric.back())
            nearest = std::move(names);
    }
    return nearest;
}

std::size_t columnCalled(const std::string& wanted, const std::vector<std::string>& names,
                         const TableLayout& layout, std::string_view file) {
    const std::size_t width = std::max(layout.width, names.size());
    if (const std::optional<double> number = parseNumber(wanted);
        number && *number >= 1 && *number <= double(width) && *number == std::floor(*number))
        return std::size_t(*number) - 1;
    for (const auto& simplify : {lowered, withoutUnit})
        for (std::size_t column = 0; column < names.size(); ++column)
            if (simplify(names[column]) == lowered(wanted))
                return column;
    std::string known;
    for (const std::string& name : names)
        known += fmt::format("{}\"{}\"", known.empty() ? ", named " : ", ", name);
    fail("{} has no column \"{}\". Its columns are 1 to {}{}.", file, wanted, width, known);
}

/// The named columns, without those that hold no numbers in a typical row.
Roles usableRoles(PointFile& file, const TableLayout& layout) {
    Roles roles = rolesIn(file.names);
    for (std::size_t role = 2; role < roles.size(); ++role) {
        if (!roles[role] ||
            std::find(layout.numeric.begin(), layout.numeric.end(), *roles[role]) != layout.numeric.end())
            continue;
        if (*roles[role] < 64 && (layout.filled >> *roles[role] & 1) != 0)
            file.notes.push_back(
                fmt::format("The column {} is not used, since most rows have no number in it.", roleNames[role]));
        roles[role].reset();
    }
    if (!file.names.empty() && layout.numeric.back() >= file.names.size())
        file.notes.emplace_back("Its rows have more numbers than its heading has names. Decimal commas need "
                                "semicolons or tabs between cells.");
    return roles;
}

void guessColumns(PointFile& file, const TableLayout& layout, bool someAreNamed) {
    const std::vector<std::size_t>& numeric = layout.numeric;
    file.chosen.assign(numeric.begin(), numeric.begin() + (numeric.size() == 3 ? 3 : 2));
    file.ambiguous = numeric.size() > 2;
    if (numeric.size() == 3)
        file.notes.emplace_back("Its three columns were read as x, y and z. --columns chooses others.");
    else if (file.ambiguous || numeric.back() > 1 || someAreNamed)
        file.notes.push_back(fmt::format("Columns {} and {} of {} were read as x and y. --columns chooses others.",
                                         numeric[0] + 1, numeric[1] + 1, layout.width));
}

Roles chooseRoles(PointFile& file, const TableLayout& layout, const std::vector<std::string>& columns,
                  std::string_view name) {
    const Roles named = usableRoles(file, layout);
    const bool positionsNamed = named[0] && named[1];
    for (const std::string& wanted : columns)
        file.chosen.push_back(columnCalled(wanted, file.names, layout, name));
    for (std::size_t axis = 0; columns.empty() && positionsNamed && axis < 3 && named[axis]; ++axis)
        file.chosen.push_back(*named[axis]);
    const bool guessed = file.chosen.empty();
    if (guessed)
        guessColumns(file, layout, std::any_of(named.begin(), named.end(), [](const auto& column) {
                         return column.has_value();
                     }));

    Roles roles;
    const auto unlessTaken = [&](std::size_t role) {
        return guessed || std::find(file.chosen.begin(), file.chosen.end(), named[role]) != file.chosen.end()
                   ? std::nullopt
                   : named[role];
    };
    roles[parameter] = unlessTaken(parameter);
    for (std::size_t axis = 0; axis < file.chosen.size(); ++axis) {
        roles[axis] = file.chosen[axis];
        // A vector's components follow their coordinates: with y chosen as x, vy serves as vx.
        const auto source =
            positionsNamed ? std::size_t(std::find(named.begin(), named.begin() + 3, roles[axis]) - named.begin())
                           : axis;
        for (const std::size_t vector : {tangent, acceleration})
            roles[vector + axis] = source < 3 ? unlessTaken(vector + source) : std::nullopt;
    }
    for (const std::size_t vector : {tangent, acceleration}) {
        if (roles[vector].has_value() != roles[vector + 1].has_value())
            file.notes.push_back(fmt::format("Only one of {} and {} is there, so neither is used.",
                                             roleNames[vector], roleNames[vector + 1]));
        if (!roles[vector] || !roles[vector + 1])
            roles[vector] = roles[vector + 1] = roles[vector + 2] = std::nullopt;
    }
    return roles;
}

/// Adds a row's point, or returns what is wrong with it.
std::string addRow(PointSet& points, const Row& row, const Roles& roles, const TableLayout& layout) {
    // Spaces leave no trace of an empty cell, so nothing says which column it was in.
    if (layout.separator == Separator::Spaces && row.cells.size() <= layout.numeric.back())
        return "a value is missing";
    std::array<double, roleNames.size()> values{};
    for (std::size_t role = 0; role < roles.size(); ++role) {
        if (!roles[role])
            continue;
        const std::string_view cell = *roles[role] < row.cells.size() ? row.cells[*roles[role]] : "";
        const std::optional<double> value = parseNumber(cell, layout.comma);
        if (cell.empty())
            return fmt::format("{} is missing", roleNames[role]);
        if (!value)
            return fmt::format("{} is \"{:.24}\", which is not a number", roleNames[role], cell);
        if (std::abs(*value) > limits::magnitude)
            return fmt::format("{} is beyond the limit of {:g}", roleNames[role], limits::magnitude);
        values[role] = *value;
    }
    const auto append = [&](SharedArray<Vec>& column, std::size_t role) {
        if (roles[role])
            column.append({values[role], values[role + 1], values[role + 2]});
    };
    append(points.positions, position);
    append(points.tangents, tangent);
    append(points.accelerations, acceleration);
    if (roles[parameter])
        points.times.append(values[parameter]);
    return {};
}

/// Lednicer's airfoil layout: a row of two counts, then each surface from the nose. Selig's runs from the tail
/// over the top and back underneath.
bool reorderLednicer(PointSet& points) {
    const SharedArray<Vec> rows = points.positions;
    const Vec counts = rows[0];
    if (points.spatial || counts.x < 2 || counts.y < 2 || glm::floor(counts) != counts ||
        counts.x + counts.y + 1 != double(rows.size()))
        return false;
    const auto upper = std::size_t(counts.x);
    const double chord = rows[upper].x - rows[1].x;
    if (!(std::abs(rows[upper + 1].x - rows[1].x) < 0.1 * chord &&
          std::abs(rows.back().x - rows[upper].x) < 0.1 * chord))
        return false;
    points = {};
    for (std::size_t i = upper; i > 0; --i)
        points.positions.append(rows[i]);
    for (std::size_t i = upper + (rows[upper + 1] == rows[1] ? 2 : 1); i < rows.size(); ++i)
        points.positions.append(rows[i]);
    return true;
}

void readRows(PointFile& file, std::string_view text, std::string_view name, const Roles& roles,
              const TableLayout& layout, const Progress& progress) {
    constexpr std::size_t mostListed = 8, previewRows = 6;
    // Prose counts as a skipped row only if more data follows it.
    std::vector<std::string> skipped;
    std::size_t skippedCount = 0, proseCount = 0, seen = 0;
    bool toldOfProse = false, toldOfWidth = false;
    forEachRow(text, layout.separator, [&](const Row& row) {
        if (++seen % 16384 == 0)
            progress(row.fraction);
        if (row.line < layout.firstLine || row.isComment)
            return true;
        if (file.preview.size() < previewRows)
            file.preview.emplace_back(row.cells.begin(), row.cells.end());
        const bool sentence =
            layout.separator == Separator::Spaces && row.cells.size() > layout.width + 1 && proseCount > 0;
        const std::string fault = sentence ? "it is text" : addRow(file.points, row, roles, layout);
        if (file.points.size() > limits::points)
            fail("{} has more than the limit of {} points.", name, limits::points);
        const auto isBlank = [&](std::size_t column) {
            return column >= row.cells.size() || row.cells[column].empty();
        };
        if (fault.empty()) {
            if (std::exchange(proseCount, 0) > 0 && !std::exchange(toldOfProse, true))
                file.notes.push_back(
                    fmt::format("The numbers from line {} on follow some text, and were read too.", row.line));
            const std::size_t usual = std::max(layout.width, file.names.size());
            if (row.cells.size() > usual && parseNumber(row.cells[usual]) && !std::exchange(toldOfWidth, true))
                file.notes.push_back(fmt::format(
                    "Line {} has more numbers than the others. The extra ones were ignored.", row.line));
        } else if (std::any_of(roles.begin(), roles.end(),
                               [&](const auto& column) { return column && !isBlank(*column); })) {
            const bool asWide = layout.separator == Separator::Spaces ? row.cells.size() == layout.width
                                                                      : row.cells.size() >= layout.width;
            const bool hasNumber = std::any_of(roles.begin(), roles.end(), [&](const auto& column) {
                return column && !isBlank(*column) && parseNumber(row.cells[*column]);
            });
            proseCount =
                (asWide && hasNumber) || (!sentence && looksLikeData(row.cells, layout)) ? 0 : proseCount + 1;
            if (++skippedCount <= mostListed)
                skipped.push_back(fmt::format("Line {} was skipped: {}.", row.line, fault));
        }
        return true;
    });
    if (file.points.size() == 0)
        fail("{}: there are no points. {}", name,
             skipped.empty() ? "The chosen columns are empty." : skipped.front());
    skippedCount -= proseCount;
    file.notes.insert(file.notes.end(), skipped.begin(),
                      skipped.begin() + std::ptrdiff_t(std::min(skippedCount, mostListed)));
    if (skippedCount > mostListed)
        file.notes.push_back(fmt::format("{} more lines were skipped.", skippedCount - mostListed));
}

} // namespace

PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice,
                     const Progress& progress) {
    const std::vector<std::string>& columns = choice.columns;
    if (!columns.empty() && columns.size() != 2 && columns.size() != 3)
        fail("Choose two columns, or three, and not {}.", columns.size());
    const TableLayout layout = findLayout(text);
    if (layout.firstLine == 0) {
        if (text.starts_with("PK\x03\x04") || text.starts_with("ÐÏ\x11"))
            fail("{} is a spreadsheet's own file. Save it as CSV, or copy the cells and paste them.", name);
        fail("{}: there are no points. Batten reads text with two or more numbers on a line, such as 1.5, 2.",
             name);
    }
    PointFile file{.notes = layout.notes, .names = columnNames(layout)};
    const Roles roles = chooseRoles(file, layout, columns, name);
    file.points.spatial = roles[2].has_value();
    readRows(file, text, name, roles, layout, progress);
    if (const Roles named = rolesIn(file.names); !named[0] && reorderLednicer(file.points))
        file.notes.emplace_back("It was read as an airfoil in Lednicer's layout.");
    for (std::string& note : file.notes)
        note = fmt::format("{}: {}", name, note);
    return file;
}

} // namespace batten
