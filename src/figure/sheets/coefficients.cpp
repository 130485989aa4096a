#include "figure/sheets/coefficients.h"

#include "figure/numbers.h"

namespace batten {
namespace {

std::string vectorText(const Vec& value, const Vec& doubt, int dimensions, int digits, bool fractions = true) {
    const auto part = [&](int axis) {
        return fractions || std::abs(value[axis]) <= doubt[axis] ? exactOrRounded(value[axis], doubt[axis], digits)
                                                                 : rounded(value[axis], digits);
    };
    if (dimensions == 1)
        return part(1);
    std::string text;
    for (int axis = 0; axis < dimensions; ++axis)
        text += (axis == 0 ? "(" : ", ") + part(axis);
    return text + ")";
}

/// Whether it is such as one types. A drag leaves ratios of pixel counts, which are exact but of no use.
bool isRound(double value) {
    return simpleFraction(value) || std::abs(std::remainder(1000 * value, 1)) <= 1e-11 * std::abs(value);
}

int dimensionsShown(const CurveSubject& subject) {
    return subject.isGraph() ? 1 : subject.object.points.dimensions();
}

} // namespace

std::vector<std::string> powerTexts(const CurveSubject& subject, const Piece& piece, std::optional<int> onlyAxis,
                                    int digits) {
    const std::vector<Vec> powers = powersOf(piece);
    const double step = piece.t1 - piece.t0;
    Vec size(0);
    for (const double u : {0.0, 0.25, 0.5, 0.75, 1.0})
        size = glm::max(size, glm::abs(piece.at(blend(piece.t0, piece.t1, u))));
    // Coefficient j is C(n, j) times a j-th difference of the Bézier points, over Δʲ.
    Vec doubt = 16 * epsilon * size;
    std::vector<std::string> texts;
    const int dimensions = dimensionsShown(subject);
    for (std::size_t j = 0; j < powers.size(); ++j) {
        const Vec own = glm::max(doubt, 16 * epsilon * double(j + 1) * glm::abs(powers[j]));
        texts.push_back(onlyAxis ? exactOrRounded(powers[j][*onlyAxis], own[*onlyAxis], digits)
                                 : vectorText(powers[j], own, dimensions, digits));
        doubt *= 2 * double(powers.size() - 1 - j) / (double(j + 1) * step);
    }
    return texts;
}

std::string polynomialText(std::span<const std::string> powers, std::string_view factor) {
    constexpr std::string_view minus = "−";
    std::string sum;
    for (std::size_t j = 0; j < powers.size(); ++j) {
        if (powers[j] == "0")
            continue;
        sum += sum.empty()                    ? powers[j]
               : powers[j].starts_with(minus) ? " − " + powers[j].substr(minus.size())
                                              : " + " + powers[j];
        sum += j == 0 ? "" : j == 1 ? fmt::format(" {}", factor) : fmt::format(" {}^{{{}}}", factor, j);
    }
    return sum.empty() ? "0" : sum;
}

std::vector<std::vector<std::string>> differenceTexts(const CurveSubject& subject, const Tableau& table,
                                                      std::size_t rows, int digits) {
    const int dimensions = dimensionsShown(subject);
    const std::vector<double>& t = table.nodes;
    // The doubts follow the recurrence, with a sum in place of the difference.
    std::vector<Vec> doubts(rows);
    std::vector<bool> fromRoundData(rows);
    std::vector<std::vector<std::string>> texts(rows);
    for (std::size_t r = 0; r < rows; ++r) {
        for (std::size_t i = 0; i + r < rows; ++i) {
            const Vec size = glm::abs(table.columns[r][i]);
            const double gap = t[i + r] - t[i], rounding = 2 * epsilon * (std::abs(t[i]) + std::abs(t[i + r]));
            doubts[i] = r == 0     ? 4 * epsilon * size
                        : gap == 0 ? 1e-13 * size + doubts[i] / subject.fit().knots.meanStep()
                                   : (doubts[i] + doubts[i + 1] + rounding * size) / gap;
            fromRoundData[i] = gap == 0 ? isRound(t[i]) && isRound(size.x) && isRound(size.y) && isRound(size.z) &&
                                              (r == 0 || fromRoundData[i])
                                        : fromRoundData[i] && fromRoundData[i + 1];
            texts[r].push_back(vectorText(table.columns[r][i], doubts[i], dimensions, digits, fromRoundData[i]));
        }
    }
    return texts;
}

std::string entryText(const CurveSubject& subject, const Tableau& tableau, int column, std::size_t i) {
    const auto r = std::size_t(column);
    if (tableau.holdsDifferences())
        return differenceTexts(subject, tableau, r + i + 1)[r][i];
    return coordinates(tableau.columns[r][i], subject.object.points.dimensions(), subject.study.resolution());
}

std::string nodeText(double t, int digits) {
    return isRound(t) ? exactOrRounded(t, 0, digits) : rounded(t, digits);
}

std::string factorText(const CurveSubject& subject, double node, int digits) {
    const char variable = subject.isGraph() ? 'x' : 't';
    return node == 0 ? std::string(1, variable)
                     : fmt::format("({} {} {})", variable, node < 0 ? "+" : "−", nodeText(std::abs(node), digits));
}

} // namespace batten
