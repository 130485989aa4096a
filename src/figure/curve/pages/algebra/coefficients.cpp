#include "figure/curve/pages/algebra/coefficients.h"

#include "figure/drawing/numbers.h"

namespace batten {
namespace {

/// This is the formula c₀ + (t − t₀)(c₁ + (t − t₁)(c₂ + …)), which is a piece in powers when the nodes are all its
/// start.
struct Nested {
    std::vector<Doubted> coefficients;
    std::vector<double> nodes;
    Piece piece;

    /// Says whether, as printed, it stays this close to the piece.
    bool holds(const Numerals& numerals, const Vec& tolerance) const {
        const std::size_t count = std::min<std::size_t>(4 * coefficients.size(), 64) + 1;
        std::vector<Vec> values(count, Vec(0));
        for (std::size_t j = coefficients.size(); j-- > 0;) {
            const Vec coefficient = numerals.printed(coefficients[j]);
            const double node = numerals.printedNode(nodes[j]);
            for (std::size_t k = 0; k < count; ++k)
                values[k] = coefficient + (evenlySpaced(piece.t0, piece.t1, k, count) - node) * values[k];
        }
        for (std::size_t k = 0; k < count; ++k) {
            const Vec truth = piece.at(evenlySpaced(piece.t0, piece.t1, k, count));
            for (auto axis = int(numerals.axes.first); axis < int(numerals.axes.last); ++axis)
                if (!(std::abs(values[k][axis] - truth[axis]) <= tolerance[axis] + 1e-13 * std::abs(truth[axis])))
                    return false;
        }
        return true;
    }
};

/// Chooses fractions if the data asks for them and every number is one. Otherwise it chooses the fewest digits that
/// give the curve to a twentieth of its resolution, and to the last decimal place that was typed.
void chooseNumerals(CoefficientTable& table, const CurveSubject& subject, std::span<const Nested> formulas,
                    int moreDigits) {
    constexpr int mostDigits = 17;
    Numerals& numerals = table.numerals;
    numerals.axes = {subject.isGraph() ? 1U : 0U, std::size_t(subject.dimensions())};
    const auto isFraction = [&](const Doubted& number) {
        for (auto axis = int(numerals.axes.first); axis < int(numerals.axes.last); ++axis)
            if (!fractionNear(number.value[axis], number.doubt[axis]))
                return false;
        return true;
    };
    const auto all = [](const auto& list, const auto& test) { return std::all_of(list.begin(), list.end(), test); };
    const Vec tolerance = glm::min(subject.study.resolution() / 10.0, typedResolution(subject)) / 2.0;
    for (const Nested& formula : formulas) {
        while (numerals.digits < mostDigits && !formula.holds(numerals, tolerance))
            ++numerals.digits;
        table.reproduces = table.reproduces && (numerals.digits < mostDigits || formula.holds(numerals, tolerance));
    }
    // Past 12 digits, what is within its doubt of 0 may matter.
    numerals.fractions = numerals.digits <= 12 && takesFractions(subject) &&
                         all(table.entries, [&](const auto& column) { return all(column, isFraction); }) &&
                         all(formulas, [&](const Nested& formula) {
                             return all(formula.nodes, [](double t) { return fractionNear(t, 0).has_value(); });
                         });
    numerals.digits = std::min(numerals.digits + moreDigits, mostDigits);
}

} // namespace

CoefficientTable powerTable(const CurveSubject& subject, IndexRange pieces, int moreDigits) {
    CoefficientTable table;
    std::vector<Nested> formulas;
    for (std::size_t i = pieces.first; i < pieces.last; ++i) {
        const Piece piece = subject.curve().piece(i);
        assert(!piece.isRational());
        const std::vector<Vec> powers = powersOf(piece);
        Vec size(0);
        for (const double u : {0.0, 0.25, 0.5, 0.75, 1.0})
            size = glm::max(size, glm::abs(piece.at(blend(piece.t0, piece.t1, u))));
        // Coefficient j is C(n, j) times a j-th difference of the Bézier points, over Δʲ.
        Vec doubt = 16 * epsilon * size;
        std::vector<Doubted>& row = table.entries.emplace_back();
        for (std::size_t j = 0; j < powers.size(); ++j) {
            row.push_back({powers[j], glm::max(doubt, 16 * epsilon * double(j + 1) * glm::abs(powers[j]))});
            doubt *= 2 * double(powers.size() - 1 - j) / (double(j + 1) * (piece.t1 - piece.t0));
        }
        formulas.push_back({row, std::vector(row.size(), piece.t0), piece});
    }
    chooseNumerals(table, subject, formulas, moreDigits);
    return table;
}

CoefficientTable differenceTable(const CurveSubject& subject, const Tableau& tableau, int moreDigits) {
    assert(tableau.holdsDifferences());
    const std::vector<double>& t = tableau.nodes;
    CoefficientTable table{.entries = std::vector<std::vector<Doubted>>(t.size())};
    Nested formula{{}, t, subject.curve().piece(0)};
    // The doubts follow the recurrence, with a sum in place of the difference.
    std::vector<Vec> doubts(t.size());
    for (std::size_t r = 0; r < t.size(); ++r) {
        for (std::size_t i = 0; i + r < t.size(); ++i) {
            const Vec size = glm::abs(tableau.columns[r][i]);
            const double gap = t[i + r] - t[i], rounding = 2 * epsilon * (std::abs(t[i]) + std::abs(t[i + r]));
            doubts[i] = r == 0     ? 4 * epsilon * size
                        : gap == 0 ? 1e-13 * size + doubts[i] / subject.fit().nodes.meanStep()
                                   : (doubts[i] + doubts[i + 1] + rounding * size) / gap;
            table.entries[r].push_back({tableau.columns[r][i], doubts[i]});
        }
        formula.coefficients.push_back(table.entries[r][0]);
    }
    chooseNumerals(table, subject, {&formula, 1}, moreDigits);
    return table;
}

std::vector<std::string> powerTerms(const CurveSubject& subject, const Numerals& numerals,
                                    std::span<const Doubted> powers, double start, std::optional<int> axis) {
    const std::string factor = factorText(subject, numerals, start);
    std::vector<std::string> terms;
    for (std::size_t j = 0; j < powers.size(); ++j) {
        const std::string number = axis ? numerals.text(powers[j], *axis) : numerals.text(powers[j]);
        if (number != "0")
            terms.push_back((terms.empty() ? number : withSign(number)) +
                            (j == 0   ? ""
                             : j == 1 ? " " + factor
                                      : fmt::format(" {}^{{{}}}", factor, j)));
    }
    return terms.empty() ? std::vector<std::string>{"0"} : terms;
}

std::string withSign(const std::string& number) {
    constexpr std::string_view minus = "−";
    return number.starts_with(minus) ? "− " + number.substr(minus.size()) : "+ " + number;
}

std::string factorText(const CurveSubject& subject, const Numerals& numerals, double node) {
    const char variable = subject.variable();
    return node == 0 ? std::string(1, variable) : fmt::format("({} {})", variable, withSign(numerals.node(-node)));
}

std::string entryText(const CurveSubject& subject, const Tableau& tableau, int column, std::size_t i) {
    const auto r = std::size_t(column);
    if (!tableau.holdsDifferences())
        return coordinates(tableau.columns[r][i], subject.dimensions(), typedResolution(subject));
    const CoefficientTable table = differenceTable(subject, tableau);
    return table.numerals.text(table.entries[r][i]);
}

} // namespace batten
