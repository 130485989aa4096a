// What a comma, a point or a dash means where one cell cannot show it.

#include "curves/support/symbols.h"
#include "io/points/cells.h"
#include "io/points/stages.h"

#include <algorithm>

namespace batten::reading {

void settleMarks(Table& table, Comma chosen) {
    // 1990 - 12 on every row is as likely to be two numbers and a dash as a negative number.
    for (std::size_t column = 0; column < table.width && table.sample.size() > 1; ++column) {
        const auto isDashed = [&](const std::vector<std::string>& row) {
            const std::string_view cell = column < row.size() ? std::string_view(row[column]) : "";
            return lengthOfMinus(cell) > 0 && !cell.starts_with("−") &&
                   cell.substr(lengthOfMinus(cell)).starts_with(' ');
        };
        if (std::all_of(table.sample.begin(), table.sample.end(), isDashed) && numberIn(table.sample[0][column]))
            refuse("Every row has a dash and a space, as in {}, which may be a minus or only a separator. Take out "
                   "the spaces, or the dashes.",
                   cited(table.sample[0][column]));
    }
    bool decimalCommas = false, decimalPoints = false, doubtfulCommas = false, doubtfulPoints = false;
    for (const std::vector<std::string>& row : table.sample) {
        for (std::string_view cell : row) {
            cell = debitIn(cell).empty() ? cell : debitIn(cell);
            const std::optional<double> value = numberIn(cell);
            const std::size_t last = cell.find_last_of(".,");
            if (!value || last == std::string_view::npos || (cell[last] == ',' && cell.find('(') < last))
                continue;
            const bool comma = cell[last] == ',', repeated = cell.find(cell[last]) < last;
            if (value != numberIn(cell, comma ? Comma::Thousands : Comma::DecimalAlways))
                (comma ? doubtfulCommas : doubtfulPoints) = true;
            else
                (comma != repeated ? decimalCommas : decimalPoints) = true;
        }
    }
    if (chosen != Comma::Unsettled)
        table.comma = chosen == Comma::Decimal && doubtfulCommas && !decimalPoints ? Comma::DecimalAlways : chosen;
    else if (decimalCommas != decimalPoints)
        table.comma = decimalCommas ? Comma::DecimalAlways : Comma::Thousands;
    else if (!decimalCommas && !doubtfulPoints && table.separator == ';') // which is used where commas are taken
        table.comma = Comma::Decimal;
    if (table.comma == Comma::DecimalAlways && doubtfulPoints)
        table.notes.emplace_back("Points in numbers were read as marks between thousands.");
    else if (table.comma != Comma::Unsettled && doubtfulCommas && !decimalCommas && chosen == Comma::Unsettled)
        table.notes.push_back(fmt::format("Commas in numbers were read as {}.", table.comma == Comma::Thousands
                                                                                    ? "marks between thousands"
                                                                                    : "decimal commas"));
}

} // namespace batten::reading
