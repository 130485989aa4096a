// What a comma, a point or a dash means where one cell cannot show it.

#include "curves/support/symbols.h"
#include "io/points/stages.h"

namespace batten::reading {
namespace {

/// Returns a unit without its prefix, such as "g" for kg, or nothing for any other word.
std::string_view baseUnitOf(std::string_view unit) {
    for (const std::string_view prefix : {"", "k", "M", "G", "c", "m", "µ", "μ", "u", "n"})
        if (unit.starts_with(prefix) && isAmong(unit.substr(prefix.size()), "Hz A V W g m s l L N Pa J Ω F"))
            return unit.substr(prefix.size());
    return isAmong(unit, "min h") ? "s" : "";
}

void checkColumn(const Table& table, std::size_t column, bool chosen) {
    const std::string_view first = cellAt(table.sample[0], column);
    bool dashed = table.sample.size() > 1 && numberIn(first);
    std::string_view other;
    for (const std::vector<std::string>& row : table.sample) {
        const std::string_view cell = cellAt(row, column);
        dashed = dashed && lengthOfMinus(cell) > 0 && !cell.starts_with("−") &&
                 cell.substr(lengthOfMinus(cell)).starts_with(' ');
        other = cell != first && !baseUnitOf(cell).empty() && baseUnitOf(cell) == baseUnitOf(first) ? cell : other;
    }
    if (dashed)
        refuse("Every row has a dash and a space, as in {}, which may be a minus or only a separator. Take out "
               "the spaces, or the dashes.",
               cited(first));
    if (!other.empty() && column > 0 && !chosen)
        refuse<WrongColumns>("It has both {} and {}. Write each column in one unit.", cited(first), cited(other));
}

} // namespace

void settleMarks(Table& table, const TableChoice& choice) {
    for (std::size_t column = 0; column < table.width && !table.sample.empty(); ++column)
        checkColumn(table, column, !choice.columns.empty());
    bool decimalCommas = false, decimalPoints = false, doubtfulCommas = false, doubtfulPoints = false,
         hundreds = false;
    for (const std::vector<std::string>& row : table.sample) {
        for (std::string_view cell : row) {
            cell = debitIn(cell).empty() ? cell : debitIn(cell);
            const std::optional<double> value = numberIn(cell);
            const std::size_t last = cell.find_last_of(".,");
            hundreds = hundreds || (cell.size() == 3 && wholeNumber(cell));
            if (!value || last == std::string_view::npos || (cell[last] == ',' && cell.find('(') < last))
                continue;
            const bool comma = cell[last] == ',', repeated = cell.find(cell[last]) < last;
            if (value != numberIn(cell, comma ? Comma::Thousands : Comma::DecimalAlways))
                (comma ? doubtfulCommas : doubtfulPoints) = true;
            else
                (comma != repeated ? decimalCommas : decimalPoints) = true;
        }
    }
    if (choice.comma != Comma::Unsettled)
        table.comma = choice.comma == Comma::Decimal && (doubtfulCommas || table.separator == ';') && !decimalPoints
                          ? Comma::DecimalAlways
                          : choice.comma;
    else if (decimalCommas != decimalPoints)
        table.comma = decimalCommas ? Comma::DecimalAlways : Comma::Thousands;
    else if (!decimalCommas && !doubtfulPoints && table.separator == ';') // which is used where commas are taken
        table.comma = Comma::Decimal;
    else if (!decimalCommas && hundreds && table.separator == ';') // as in 985 and then 1.250
        refuse<DoubtfulComma>("Its points may mark thousands, as they do where the comma is decimal.{}",
                              commaAdvice);
    if (table.comma == Comma::DecimalAlways && doubtfulPoints)
        table.notes.emplace_back("Points in numbers were read as marks between thousands.");
    else if (table.comma != Comma::Unsettled && doubtfulCommas && !decimalCommas &&
             choice.comma == Comma::Unsettled)
        table.notes.push_back(fmt::format("Commas in numbers were read as {}.", table.comma == Comma::Thousands
                                                                                    ? "marks between thousands"
                                                                                    : "decimal commas"));
}

} // namespace batten::reading
