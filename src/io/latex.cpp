#include "io/latex.h"

#include "figure/curve/entries.h"
#include "figure/numbers.h"
#include "figure/sheets/equation.h"

namespace batten {
namespace {

/// Batten's own markup writes scripts as LaTeX does, so only signs differ.
std::string toLatex(std::string text) {
    constexpr auto signs =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"−", "-"},
                                                                      {"\u00A0×\u00A0", " \\times "},
                                                                      {"∞", "\\infty"},
                                                                      {"…", "\\dots"},
                                                                      {" u", "\\;u"},
                                                                      {" 1)", "\\;1)"}});
    for (const auto& [ours, theirs] : signs)
        for (std::size_t at = 0; (at = text.find(ours, at)) != std::string::npos; at += theirs.size())
            text.replace(at, ours.size(), theirs);
    return text;
}

std::string entryOf(double value) {
    const std::optional<Fraction> fraction = simpleFraction(value);
    if (!fraction || fraction->denominator == 1 || 1000 % fraction->denominator == 0)
        return toLatex(rounded(fraction ? double(fraction->numerator) / double(fraction->denominator) : value, 6));
    return fmt::format("{}\\frac{{{}}}{{{}}}", value < 0 ? "-" : "", std::abs(fraction->numerator),
                       fraction->denominator);
}

std::string toLatex(const std::vector<Equation::Term>& terms) {
    std::string latex;
    for (const Equation::Term& term : terms) {
        const Matrix& matrix = term.matrix;
        const long common = term.holdsPoints ? 1 : commonDenominator(matrix).value_or(1);
        latex += toLatex(term.before) + (common > 1 ? fmt::format("\\frac{{1}}{{{}}}", common) : "");
        // Unlike bmatrix, an array takes more than ten columns.
        latex += fmt::format("\\left[\\begin{{array}}{{{}}}\n", std::string(matrix.columns, 'r'));
        for (std::size_t i = 0; i < matrix.values.size(); ++i)
            latex += (i % matrix.columns == 0 ? "  " : " & ") + entryOf(matrix.values[i] * double(common)) +
                     ((i + 1) % matrix.columns == 0 ? " \\\\\n" : "");
        latex += "\\end{array}\\right]\n";
    }
    return latex;
}

} // namespace

std::string matrixAsLatex(const CurveSubject& subject) {
    const Equation equation = equationOf(subject);
    return toLatex(equation.terms) +
           (equation.derivation.empty() ? "" : ",\\qquad " + toLatex(equation.derivation));
}

std::string tableauAsLatex(const CurveSubject& subject) {
    const Entries entries(subject, subject.t());
    const std::vector<std::vector<Vec>>& columns = entries.tableau.columns;
    std::string latex = fmt::format("\\begin{{array}}{{{}}}\n", std::string(columns.size(), 'l'));
    for (std::size_t row = 0; row < columns.size(); ++row) {
        for (std::size_t r = 0; r <= std::min(row, std::size_t(entries.revealed)); ++r)
            latex += (r == 0 ? "  " : " & ") +
                     toLatex(entries.name(int(r), row - r) + " = " +
                             coordinates(columns[r][row - r], subject.object.points.dimensions(),
                                         subject.study.resolution()));
        latex += " \\\\\n";
    }
    return latex + "\\end{array}\n";
}

} // namespace batten
