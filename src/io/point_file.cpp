#include "io/point_file.h"

#include "io/points/cells.h"
#include "io/points/recognisers.h"
#include "io/points/steps.h"

namespace batten {
namespace reading {
namespace {

/// Asks the most particular recogniser first.
Table recognise(std::string_view text, const Progress& progress) {
    for (const auto recogniser : {jsonTable, printedTable, codeTable, runOnTable})
        if (std::optional<Table> table = recogniser(text, progress))
            return std::move(*table);
    return delimitedTable(text);
}

TablePreview previewOf(const Table& table) {
    TablePreview preview{.names = table.names, .rows = table.sample, .chosen = {0, 1}, .across = table.across};
    preview.rows.resize(std::min(preview.rows.size(), TablePreview::mostRows));
    return preview;
}

void readTable(PointFile& file, Table table, const TableChoice& choice, const Progress& progress) {
    file.preview = previewOf(table);
    orient(table, choice);
    file.preview = previewOf(table);

    const Roles roles = chooseRoles(table, choice);
    file.preview.chosen.clear();
    for (std::size_t axis = 0; axis < 3; ++axis)
        if (const std::optional<std::size_t> column = roles[axis])
            file.preview.chosen.push_back(*column);

    file.points = collectPoints(table, roles, progress);
    if (!rolesIn(table.names)[0]) {
        reorderAirfoil(file.points, table.notes);
        if (table.spaced && isSeligAirfoil(file.points))
            file.points.names = {};
    }
    if (table.weights && choice.columns.empty())
        file.weightsUnused = fmt::format("Column {} ({}) was not used: only the rational methods read weights.{}",
                                         *table.weights + 1, cited(table.nameOf(*table.weights)), columnsAdvice);
    file.notes = std::move(table.notes);
    file.ambiguous = table.ambiguous && choice.columns.empty();
}

} // namespace
} // namespace reading

PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice,
                     const Progress& progress) {
    if (const std::size_t count = choice.columns.size(); count == 1 || count > 3)
        fail("Choose two columns, or three, and not {}.", count);
    if (const reading::ForeignFormat* format = reading::foreignFormatOf(text))
        fail("{} is {}, which Batten does not read. {}", name, format->name, format->cure);

    PointFile file;
    try {
        reading::readTable(file, reading::recognise(text, progress), choice, progress);
    } catch (const reading::WrongColumns& error) {
        throw ChoiceError(fmt::format("{}: {}", name, error.what()), std::move(file.preview));
    } catch (const reading::Unreadable& error) {
        fail("{}: {}", name, error.what());
    }
    for (std::string& note : file.notes)
        note = fmt::format("{}: {}", name, note);
    if (!file.weightsUnused.empty())
        file.weightsUnused = fmt::format("{}: {}", name, file.weightsUnused);
    return file;
}

std::string_view withoutFlags(std::string_view message) {
    for (const std::string_view advice : {reading::columnsAdvice, reading::acrossAdvice})
        if (message.ends_with(advice))
            message.remove_suffix(advice.size());
    return message;
}

} // namespace batten
