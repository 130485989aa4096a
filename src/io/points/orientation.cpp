#include "io/points/stages.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// A row as the words that lead it, and the cells after them.
struct LabelledRow {
    std::string label;
    std::span<const std::string_view> values;
};

LabelledRow partLabel(const Row& row, const Table& table) {
    LabelledRow result{"", row.cells};
    // Spaces cut a label into words, so it may take any number of cells. A separator gives every row the same
    // number.
    const auto isOfLabel = [&](std::size_t column) {
        const bool leads = !table.numeric.empty() && column < table.numeric.front() &&
                           (table.moments.empty() || column < table.moments.front());
        return table.spaced() ? kindOf(row.at(column)) == CellKind::Text : leads && !isValue(row.at(column));
    };
    for (std::size_t column = 0; column < std::min(row.cells.size(), sampledColumns) && isOfLabel(column);
         ++column) {
        result.label += fmt::format(" {}", row.cells[column]);
        result.values = result.values.subspan(1);
    }
    result.label.erase(result.label.find_last_not_of(" :=&|") + 1);
    result.label = trimmed(result.label);
    return result;
}

std::size_t valuesIn(std::span<const std::string_view> cells) {
    return std::size_t(std::count_if(cells.begin(), cells.end(), isValue));
}

/// The labels of a short table's rows, and the fewest values in one of them. A long table has no labels here.
struct RowSummary {
    std::vector<std::string> labels;
    std::size_t fewestValues = sampledColumns;
};

RowSummary summaryOf(const Table& table) {
    constexpr std::size_t mostRows = 24;
    RowSummary summary;
    for (const std::vector<std::string>& sampled : table.sample) {
        const std::vector<std::string_view> cells(sampled.begin(), sampled.end());
        LabelledRow row = partLabel({0, cells}, table);
        const std::size_t values = valuesIn(row.values);
        if (values < 2)
            continue;
        summary.labels.push_back(std::move(row.label));
        summary.fewestValues = std::min(summary.fewestValues, values);
        if (summary.labels.size() > mostRows)
            return {};
    }
    return summary;
}

/// Rows named x and y, and not points that happen to be called X and Y.
bool rowsAreAxes(const RowSummary& summary) {
    const Roles roles = rolesIn(summary.labels);
    const auto named =
        std::size_t(std::count_if(roles.begin(), roles.end(), [](auto row) { return row.has_value(); }));
    if (!roles[0] || !roles[1])
        return roles[0] && summary.labels.size() == 2 && summary.labels[0] != summary.labels[1] &&
               !namesPoint(summary.labels[*roles[0]]);
    return summary.fewestValues > 3 || named == summary.labels.size() || !namesPoint(summary.labels[*roles[0]]);
}

/// Each row becomes a column, and its label that column's name. A heading becomes a column of labels.
void turn(Table& table, Ledger& ledger) {
    Grid rows;
    std::vector<std::string> labels;
    std::size_t labelCells = 0;

    table.forEachRow([&](const Row& row) {
        LabelledRow parted = partLabel(row, table);
        const std::size_t values = valuesIn(parted.values.first(std::min(parted.values.size(), sampledColumns)));
        const bool isTitle = values == 1 && !parted.label.empty() && !axisOf(parted.label); // such as "Table 4"
        if (values == 0 || isTitle)
            return true;
        if (rows.rows() == sampledColumns)
            refuse<WrongColumns>("It has more than {} rows, which is too many to read as one point a column.",
                                 sampledColumns);
        labelCells = row.cells.size() - parted.values.size();
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            if (column < labelCells)
                ledger.mark(row.sources[column]);
            else if (!table.spaced() ||
                     !isAmong(row.cells[column], R"(& | \\ \hline)")) // the rules of a typeset table
                rows.add({row.cells[column], row.sources[column]});
        rows.endRow();
        labels.push_back(std::move(parted.label));
        return true;
    });
    // Where spaces part the cells, nothing shows which value is missing.
    for (std::size_t row = 1; row < rows.rows() && table.spaced(); ++row)
        if (rows.width(row) != rows.width(0))
            refuse<WrongColumns>(
                "It runs across, with {} values on line {} and {} on line {}. Each point needs one of each.",
                rows.width(0), ledger.lineOf(rows.at(0, 0).source), rows.width(row),
                ledger.lineOf(rows.at(row, 0).source));
    if (table.names.size() > labelCells && rows.rows() > 0) {
        for (std::size_t column = labelCells; column < table.names.size(); ++column)
            rows.add({table.names[column], {}});
        rows.endRow();
    }
    if (std::all_of(labels.begin(), labels.end(), [](const std::string& label) { return label.empty(); }))
        labels.clear();
    else
        labels.resize(rows.rows());

    table.across = !table.across;
    table = storedTable(rows.transposed(), std::move(labels), std::move(table));
}

} // namespace

void orient(Table& table, const TableChoice& choice, Ledger& ledger) {
    if (choice.across || choice.down || table.across) {
        if (table.across == choice.down)
            turn(table, ledger);
        return;
    }
    const RowSummary summary = summaryOf(table);
    const std::vector<std::string>& labels = summary.labels;
    if (namesPositions(table.names) || labels.empty())
        return;
    if (rowsAreAxes(summary))
        return turn(table, ledger);

    const bool wide = summary.fewestValues > 3 && summary.fewestValues > labels.size();
    const bool byNumber =
        !choice.columns.empty() && wholeNumber(choice.columns[0].substr(choice.columns[0].find('=') + 1));
    const bool headed = table.names.size() > 1 && labels[0].empty();
    if (!wide || byNumber || headed)
        return;
    if (labels.size() == 2 && !labels[1].empty() && !(namesPoint(labels[0]) && namesPoint(labels[1])) &&
        table.names.empty()) {
        turn(table, ledger);
        table.notes.emplace_back("Its two rows were read as one point a column.");
    } else if (labels.size() == 1 && table.names.empty()) {
        refuse<WrongColumns>(
            "It is one row of numbers, and does not show how they make points. Put each point on a "
            "line of its own, or write pairs such as 0,1 1,3 2,2.");
    } else if (labels.size() == 2 && table.names.empty() && choice.columns.empty()) {
        refuse<WrongColumns>("Its two rows may be x and y, or two points with more said of each.{}", acrossAdvice);
    } else if (labels.size() > 1 && choice.columns.empty()) {
        table.ambiguous = true;
        table.notes.push_back(fmt::format("Its {} rows were read as a point each, though it may run across.{}",
                                          labels.size(), acrossAdvice));
    }
}

} // namespace batten::reading
