#include "io/points/names.h"

#include "io/points/cells.h"
#include "io/points/lines.h"

#include <algorithm>
#include <unordered_set>

namespace batten::reading {
namespace {

std::optional<std::size_t> axisLettered(char letter) {
    return letter >= 'x' && letter <= 'z' ? std::optional(std::size_t(letter - 'x')) : std::nullopt;
}

/// f(x) or sin(x_i), but not the slope f'(x).
bool isFunctionOfX(std::string_view name) {
    const std::size_t open = name.find('(');
    return open != std::string_view::npos && open > 0 &&
           std::all_of(name.begin(), name.begin() + open,
                       [](char c) { return (c >= 'a' && c <= 'z') || isDigit(c) || c == '_'; }) &&
           isAmong(name.substr(open), "(x) (xi) (x_i) (xk) (x_k) (xᵢ)");
}

} // namespace

std::string withoutUnit(std::string_view name) {
    std::string whole = lowered(name.substr(0, longestCell));
    const std::size_t end = whole.find_first_of(" _([/,.:");
    for (const std::string_view statistic : {"err", "std", "sd", "sigma", "unc"})
        if (end != std::string::npos && std::string_view(whole).substr(end + 1).starts_with(statistic))
            return whole;
    return whole.substr(0, end);
}

std::optional<std::size_t> axisOf(std::string_view name) {
    std::string whole = lowered(name.substr(0, longestCell));
    std::erase_if(whole, [](char c) { return c == '$' || c == '*' || c == '`'; }); // LaTeX's and Markdown's marks
    const std::string stem = withoutUnit(whole);
    if (stem.empty())
        return std::nullopt;
    if (isFunctionOfX(whole) || stem == "fx")
        return 1;
    const std::string_view ending = std::string_view(stem).substr(1);
    if (axisLettered(stem[0]) &&
        (ending.empty() || wholeNumber(ending) || ending == stem.substr(0, 1) ||
         isAmong(ending, "i k s p q ᵢ data val vals values coord coords pts points pos -axis")))
        return axisLettered(stem[0]);
    const std::string_view start = std::string_view(whole).substr(0, whole.size() - 1);
    if (start.size() > 1 && contains("_. ", start.substr(start.size() - 1)) &&
        isAmong(start.substr(0, start.size() - 1), "p pt pos position point points coord data self"))
        return axisLettered(whole.back());
    return std::nullopt;
}

std::optional<std::size_t> roleCalled(std::string_view name) {
    const std::string stem = withoutUnit(name);
    if (isAmong(stem, "weight weights"))
        return weightRole;
    if (isAmong(stem, "slopes y' f' y′ f′ y’ f’ dydx") || isAmong(lowered(name.substr(0, 5)), "dy/dx df/dx"))
        return slopeRole;
    const auto role = std::size_t(std::find(roleNames.begin(), roleNames.end(), stem) - roleNames.begin());
    return role < roleNames.size() ? std::optional(role) : std::nullopt;
}

Roles rolesIn(std::span<const std::string> names) {
    Roles roles;
    for (std::size_t column = 0; column < names.size(); ++column)
        if (const std::optional<std::size_t> role = roleCalled(names[column]); role && !roles[*role])
            roles[*role] = column;
    // Beside a plain x and y, "zp" or "z0" is some other quantity.
    if (roles[0] && roles[1])
        return roles;
    for (std::size_t column = 0; column < names.size(); ++column)
        if (const std::optional<std::size_t> axis = axisOf(names[column]); axis && !roles[*axis])
            roles[*axis] = column;
    return roles;
}

bool namesIndex(std::string_view name) {
    return name == "#" ||
           isAmong(withoutUnit(name), "i j k id idx index no nr num number row point pt node unnamed");
}

bool namesPoint(std::string_view name) {
    return hasDigit(name.substr(0, std::min(name.find('('), name.find(" [")))) ||
           (name.size() == 1 && name[0] >= 'A' && name[0] <= 'Z');
}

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

} // namespace batten::reading
