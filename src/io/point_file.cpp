#include "io/point_file.h"

#include "curves/geometry/knot_vector.h"
#include "io/points/cells.h"
#include "io/points/lines.h"
#include "io/points/stages.h"

namespace batten {
namespace reading {
namespace {

/// Asks the most particular recogniser first.
Table recognise(Ledger& ledger) {
    for (const auto recogniser : {jsonTable, printedTable, codeTable, runOnTable})
        if (std::optional<Table> table = recogniser(ledger))
            return std::move(*table);
    return delimitedTable(ledger);
}

/// With no degree given, it follows from the counts.
void readSpline(PointFile& file, const Table& table, Ledger& ledger) {
    const auto valueOf = [&](const Cell& cell) {
        const std::optional<double> value = numberIn(cell.text);
        if (!value)
            refuse("Line {} has {} for a knot or the degree, which is not a number.", ledger.lineOf(cell.source),
                   cited(cell.text));
        ledger.mark(cell.source);
        return *value;
    };
    for (std::size_t i = 0; i < table.knots.cells(); ++i)
        file.knots.append(valueOf(table.knots.cell(i)));
    const std::size_t count = file.points.size();
    const double degree =
        table.degree.cells() > 0 ? valueOf(table.degree.cell(0)) : double(file.knots.size()) - double(count) - 1;
    try {
        if (degree < 1 || degree > limits::splineDegree || degree != std::floor(degree) || degree >= double(count))
            fail("Its {} points{} cannot make a B-spline of degree {}.", count,
                 file.knots.empty() ? "" : fmt::format(" and {} knots", file.knots.size()), degree);
        file.degree = file.knots.empty() ? int(degree) : KnotVector(file.knots, count, int(degree), false).degree();
    } catch (const Error& error) {
        const Grid& blamed = file.knots.empty() ? table.degree : table.knots;
        refuse("Line {}: {}", ledger.lineOf(trimmed(blamed.cell(blamed.cells() - 1).source)), error.what());
    }
}

void readTable(PointFile& file, Ledger& ledger, const TableChoice& choice) {
    Table table = recognise(ledger);
    const auto show = [&] {
        file.preview = {.names = table.names, .rows = table.sample, .across = table.across};
        file.preview.rows.resize(std::min(table.sample.size(), TablePreview::mostRows));
    };
    show();
    settleMarks(table, choice);
    orient(table, choice, ledger);
    show();
    Roles& roles = file.preview.chosen;
    chooseRoles(roles, table, choice, ledger);

    const std::size_t notes = table.notes.size();
    file.points = collectPoints(table, roles, choice, ledger);
    if (table.hasDebits && isSeligAirfoil(file.points)) { // which brackets a value that is doubtful
        table.hasDebits = false;
        table.notes.resize(notes);
        file.points = collectPoints(table, roles, choice, ledger);
    }
    file.hasSlopes = roles[slopeRole].has_value();
    if (table.knots.cells() + table.degree.cells() > 0)
        readSpline(file, table, ledger);
    else if (!rolesIn(table.names)[0] && choice.skip == 0)
        reviewFirstRow(file, table, ledger);
    if (!rolesIn(table.names)[0] && table.spaced() && isSeligAirfoil(file.points))
        file.points.names = {};
    file.notes = std::move(table.notes);
    for (std::string& note : ledger.report(file.points.size()))
        file.notes.push_back(std::move(note));
    file.ambiguous = (table.ambiguous || file.preview.countLine > 0) && choice.columns.empty();
}

} // namespace
} // namespace reading

PointFile readPoints(std::string_view text, std::string_view name, const TableChoice& choice,
                     const Progress& progress) {
    reading::refuseForeign(text, name);
    // Lines that are passed over become blanks, so that the rest keep their numbers.
    std::string kept(choice.skip > 0 ? text : "");
    for (reading::Lines lines(text); choice.skip > 0 && lines.next() && lines.number() <= choice.skip;)
        kept.replace(std::size_t(lines.text().data() - text.data()), lines.text().size(), lines.text().size(), ' ');

    PointFile file;
    reading::Ledger ledger(choice.skip > 0 ? kept : text, progress);
    try {
        reading::readTable(file, ledger, choice);
    } catch (const reading::WrongColumns& error) {
        file.preview.hasDoubtfulComma = dynamic_cast<const reading::DoubtfulComma*>(&error) != nullptr;
        throw ChoiceError(fmt::format("{}: {}", name, error.what()), std::move(file.preview));
    } catch (const reading::Unreadable& error) {
        fail("{}: {}", name, error.what());
    }
    for (std::string& note : file.notes)
        note = fmt::format("{}: {}", name, note);
    if (const std::optional<std::size_t> weights = file.preview.chosen[reading::weightRole])
        file.weightsUnused = fmt::format("{}: Column {} holds weights, which only the rational methods read.{}",
                                         name, *weights + 1, reading::columnsAdvice);
    return file;
}

std::string_view withoutFlags(std::string_view message) {
    const std::size_t advice = message.rfind(". --");
    if (advice != std::string_view::npos && message.find('"', advice) == std::string_view::npos)
        return message.substr(0, advice + 1);
    return message;
}

} // namespace batten
