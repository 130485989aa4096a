#include "io/latex.h"

#include "curves/support/error.h"
#include "figure/curve/entries.h"
#include "figure/curve/pages/algebra/coefficients.h"
#include "figure/curve/pages/algebra/equation.h"
#include "figure/drawing/numbers.h"
#include "io/text.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

/// Batten's own markup writes scripts as LaTeX does, so only signs differ.
std::string toLatex(std::string text) {
    return replaced(std::move(text),
                    {{"−", "-"}, {"\u00A0×\u00A0", " \\times "}, {"∞", "\\infty"}, {"…", "\\dots"}});
}

/// The same, with each a/b as a fraction.
std::string withFractions(std::string text) {
    constexpr std::string_view digits = "0123456789";
    for (std::size_t bar = 0; (bar = text.find('/')) != std::string::npos;) {
        const std::size_t first = text.find_last_not_of(digits, bar - 1) + 1,
                          last = std::min(text.find_first_not_of(digits, bar + 1), text.size());
        text.replace(first, last - first,
                     fmt::format("\\tfrac{{{}}}{{{}}}", text.substr(first, bar - first),
                                 text.substr(bar + 1, last - bar - 1)));
    }
    return toLatex(std::move(text));
}

/// A copy has more digits than the page does.
constexpr int moreDigits = 2;

/// Coefficients keep every digit, since powers of t magnify what is lost.
std::string entryOf(double value, const Equation::Term& term, bool asFraction) {
    const std::optional<Fraction> fraction = simpleFraction(value);
    if (fraction && asFraction)
        return withFractions(fractionText(*fraction));
    if (!term.per.empty())
        return toLatex(inFull(shortestWithin(value, 1e-14 * std::abs(value)), 16));
    return toLatex(inFull(fraction ? double(fraction->numerator) / double(fraction->denominator) : value, 10));
}

std::string toLatex(const std::vector<Equation::Term>& terms, bool takesFractions) {
    std::string latex;
    for (const Equation::Term& term : terms) {
        const Matrix& matrix = term.matrix;
        const long long common = commonDenominator(term).value_or(1);
        const bool asFractions =
            takesFractions && std::all_of(matrix.values.begin(), matrix.values.end(),
                                          [](double value) { return simpleFraction(value).has_value(); });
        latex += replaced(toLatex(term.before), {{" u", "\\;u"}, {" 1)", "\\;1)"}}); // the gaps in a row of powers
        latex += common > 1 ? fmt::format("\\frac{{1}}{{{}}}", common) : "";
        // Unlike bmatrix, an array takes more than ten columns.
        latex += fmt::format("\\left[\\begin{{array}}{{{}}}\n", std::string(matrix.columns, 'r'));
        for (std::size_t i = 0; i < matrix.values.size(); ++i)
            latex += (i % matrix.columns == 0 ? "  " : " & ") +
                     entryOf(matrix.values[i] * double(common), term, asFractions) +
                     ((i + 1) % matrix.columns == 0 ? " \\\\\n" : "");
        latex += "\\end{array}\\right]\n";
    }
    return latex;
}

} // namespace

std::string matrixAsLatex(const CurveSubject& subject) {
    const Equation equation = equationOf(subject);
    return toLatex(equation.terms, takesFractions(subject)) +
           (equation.derivation.empty() ? "" : ",\\qquad " + toLatex(equation.derivation, takesFractions(subject)));
}

std::string tableauAsLatex(const CurveSubject& subject) {
    const Entries entries(subject, subject.t());
    const std::vector<std::vector<Vec>>& columns = entries.tableau.columns;
    const CoefficientTable differences = entries.tableau.holdsDifferences()
                                             ? differenceTable(subject, entries.tableau, moreDigits)
                                             : CoefficientTable();
    std::string latex = fmt::format("\\begin{{array}}{{{}}}\n", std::string(columns.size(), 'l'));
    for (std::size_t row = 0; row < columns.size(); ++row) {
        for (std::size_t r = 0; r <= std::min(row, std::size_t(entries.revealed)); ++r)
            latex += (r == 0 ? "  " : " & ") +
                     (differences.entries.empty()
                          ? toLatex(entries.name(int(r), row - r) + " = " +
                                    entryText(subject, entries.tableau, int(r), row - r))
                          // The braces keep \\ from reading the bracket as its option.
                          : "{" + toLatex(entries.name(int(r), row - r)) +
                                "} = " + withFractions(differences.numerals.text(differences.entries[r][row - r])));
        latex += " \\\\\n";
    }
    return latex + "\\end{array}\n";
}

std::string powersAsLatex(const CurveSubject& subject) {
    constexpr std::size_t mostPieces = 1000;
    const Curve& curve = subject.fit().curve;
    if (curve.isRational())
        fail("A rational piece is a quotient, so it has no coefficients in powers of t.");
    if (curve.pieceCount() > mostPieces)
        fail("Coefficients are copied for up to {} pieces. batten explain prints them all.", mostPieces);
    const std::string left = subject.isGraph() ? "y = " : "x(t) = ";
    const CoefficientTable table = powerTable(subject, {0, curve.pieceCount()}, moreDigits);
    const auto polynomial = [&](std::size_t i) {
        return withFractions(fmt::format(
            "{}", fmt::join(powerTerms(subject, table.numerals, table.entries[i], curve.piece(i).t0), " ")));
    };
    if (curve.pieceCount() == 1)
        return left + polynomial(0) + "\n";
    std::string latex = left + "\\begin{cases}\n";
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        latex += fmt::format("  {} & {} \\le {} \\le {} \\\\\n", polynomial(i),
                             withFractions(table.numerals.node(curve.piece(i).t0)), subject.isGraph() ? 'x' : 't',
                             withFractions(table.numerals.node(curve.piece(i).t1)));
    return latex + "\\end{cases}\n";
}

} // namespace batten
