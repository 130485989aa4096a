#include "io/points/totals.h"

#include "io/points/cells.h"
#include "io/points/lines.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace batten::reading {

bool namesTotal(std::string_view label) {
    // Only ASCII letters are put in lower case, so words in other letters come in each form.
    constexpr std::string_view words =
        "total totals subtotal sum sums mean average avg "                                        // English
        "summe gesamt gesamtsumme gesamtergebnis insgesamt mittel mittelwert durchschnitt "       // German
        "totaal som gemiddelde totalt summa ialt medel medelvärde gennemsnit gjennomsnitt snitt " // Dutch, Nordic
        "somme totaux moyenne totale totali totales totais somma suma soma media média promedio " // Romance
        "razem ogółem średnia Średnia celkem součet průměr spolu ukupno skupaj "                  // Slavic
        "yhteensä keskiarvo összesen Összesen összeg Összeg átlag Átlag toplam ortalama "
        "итого Итого ИТОГО всего Всего сумма Сумма среднее Среднее разом Разом σύνολο Σύνολο Σ ∑";
    // Every label of a long table is looked up.
    static const std::unordered_set<std::string_view> known = [&] {
        Cells each;
        split(words, anyBlanks, each);
        return std::unordered_set<std::string_view>(each.begin(), each.end());
    }();
    if (label.size() > 60)
        return false;
    const std::string text = lowered(label);
    for (auto start = text.begin(); start != text.end();) {
        const auto end = std::find_if_not(start, text.end(), isLetter);
        if (known.contains(
                std::string_view(text).substr(std::size_t(start - text.begin()), std::size_t(end - start))))
            return true;
        start = std::find_if(end, text.end(), isLetter);
    }
    return false;
}

bool namesStatistic(std::string_view label) {
    const std::string text = lowered(label.substr(0, label.find_first_of(" .:")));
    return isAmong(text, "min minimum max maximum median count sd std stdev stddev standard variance");
}

bool bearsOut(std::string_view cell, double value, double sum, std::size_t count) {
    const std::size_t exponent = std::min(cell.find_first_of("eEdD"), cell.size());
    const std::size_t mark = cell.substr(0, exponent).find_last_of(".,");
    const double decimals = mark == std::string_view::npos ? 0 : double(exponent - mark - 1);
    const double power = exponent < cell.size() ? decimalOf(cell.substr(exponent + 1)).value_or(0) : 0;
    const double rounding = 0.5 * std::pow(10, power - decimals) + 1e-9 * std::abs(value);
    // A spreadsheet adds the values that it holds, and shows each of them rounded.
    const double drift = decimals > 0 ? rounding * std::sqrt(double(count)) : 0;
    return count > 0 &&
           (std::abs(value - sum) <= rounding + drift || std::abs(value - sum / double(count)) <= rounding);
}

} // namespace batten::reading
