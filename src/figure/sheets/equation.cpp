#include "figure/sheets/equation.h"

#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "curves/methods/methods.h"
#include "figure/numbers.h"

#include <fmt/format.h>

#include <numeric>

namespace batten {
namespace {

using Term = Equation::Term;

Term pointsTerm(const Subject& subject, std::string before, std::string name, std::span<const Vec> points,
                std::vector<Focus> rows) {
    Matrix matrix(points.size(), std::size_t(subject.scene.points.dimensions()));
    for (std::size_t i = 0; i < matrix.values.size(); ++i)
        matrix.values[i] = points[i / matrix.columns][int(i % matrix.columns)];
    return {std::move(before), std::move(name), std::move(matrix), true, std::move(rows)};
}

Focus pointFocus(const Knots& knots, std::size_t knot) {
    return {Focus::Kind::Point, knots.rowOf(knot)};
}

std::vector<Focus> allPoints(const Knots& knots) {
    std::vector<Focus> rows(knots.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = pointFocus(knots, i);
    return rows;
}

Term controlsTerm(const Subject& subject, std::size_t pieceIndex) {
    const Fit& fit = subject.fit();
    const std::vector<Vec> controls = fit.curve.piece(pieceIndex).controls();
    std::vector<Focus> rows;
    for (std::size_t j = firstControlOf(fit.curve, pieceIndex); rows.size() < controls.size(); ++j)
        rows.push_back(fit.method->has(ControlPoints) ? pointFocus(fit.knots, j % fit.knots.size())
                                                      : Focus{Focus::Kind::Control, j});
    return pointsTerm(subject, "", "B", controls, rows);
}

Term powersTerm(const Subject& subject) {
    const Curve& curve = subject.fit().curve;
    Term term = pointsTerm(subject, "", "A", curve.piece(0).polynomial->monomial(), {});
    for (std::size_t j = 0; j < term.matrix.rows; ++j)
        term.per.push_back(std::pow(std::max(std::abs(curve.start()), std::abs(curve.end())), double(j)));
    return term;
}

Term slopesTerm(const Subject& subject, std::string before, std::string name, std::span<const Vec> slopes,
                std::vector<Focus> rows) {
    Term term = pointsTerm(subject, std::move(before), std::move(name), slopes, std::move(rows));
    term.per.assign(slopes.size(), subject.fit().knots.meanStep());
    return term;
}

std::string powersRow(int degree) {
    return degree == 3   ? "x = (u^{3} u^{2} u 1)"
           : degree == 2 ? "x = (u^{2} u 1)"
           : degree < 2  ? (degree == 1 ? "x = (u 1)" : "x =")
                         : fmt::format("x = (u^{{{}}} … u 1)", degree);
}

Equation interpolationSystem(const Subject& subject) {
    const Fit& fit = subject.fit();
    const Knots& knots = fit.knots;
    const bool powers = fit.method->form == Form::Horner;
    return {{{"", "M", collocationMatrix(fit), false, allPoints(knots)},
             powers ? powersTerm(subject) : controlsTerm(subject, 0),
             pointsTerm(subject, "=", "P", knots.points.positions.toVector(), allPoints(knots))},
            {conditionFact(subject.style.theme, "Condition of M", subject.study.condition())},
            hasCollocationMatrix(*fit.method)
                ? "Row i of M holds the basis functions at t_{i}."
                : "This form solves no system. Shown is the Bernstein form's, for the same curve."};
}

Equation hermiteForm(const Subject& subject, std::size_t index) {
    const Fit& fit = subject.fit();
    const Piece piece = fit.curve.piece(index);
    const double step = piece.t1 - piece.t0;
    const std::size_t first = index + (fit.settings.ends == Ends::Phantom ? 1 : 0),
                      second = fit.knots.wrapped(first + 1);
    const std::array geometry{piece.start(), piece.end(), piece.at(piece.t0, 1, step), piece.at(piece.t1, 1, step)};
    return {{{powersRow(3), "H", hermiteMatrix()},
             pointsTerm(subject, "", "G", geometry,
                        {pointFocus(fit.knots, first),
                         pointFocus(fit.knots, second),
                         {Focus::Kind::Leaving, first},
                         {Focus::Kind::Leaving, second}})},
            {conditionFact(subject.style.theme, "Condition of H", conditionNumber(hermiteMatrix()))},
            fmt::format("G holds p_{{{0}}}, p_{{{1}}}, Δ m_{{{0}}} and Δ m_{{{1}}}, for the piece at t.", first,
                        second)};
}

Equation neighbourForm(const Subject& subject, std::size_t index, const TangentRule& rule) {
    const Knots& knots = subject.fit().knots;
    std::vector<Vec> points;
    std::vector<Focus> rows;
    for (const std::size_t knot : rule.knots) {
        points.push_back(knots.point(knot));
        rows.push_back(pointFocus(knots, knot));
    }
    const Matrix whole = product(hermiteMatrix(), rule.matrix);
    Equation equation{{{powersRow(3), "C", whole}, pointsTerm(subject, "", "P", points, rows)},
                      {},
                      fmt::format("On piece {}. C is Hermite's matrix H times the tangent rule T.", index),
                      {{"C =", "H", hermiteMatrix()}, {"", "T", rule.matrix}}};
    if (whole.rows == whole.columns)
        equation.facts.push_back(conditionFact(subject.style.theme, "Condition of C", conditionNumber(whole)));
    return equation;
}

Equation normalEquations(const Subject& subject) {
    const Fit& fit = subject.fit();
    const auto [gram, right] = normalSystem(fit);
    const double condition = subject.study.condition();
    const Theme& theme = subject.style.theme;
    return {{{"", "M^{T}M", gram}, controlsTerm(subject, 0), pointsTerm(subject, "=", "M^{T}P", right, {})},
            {conditionFact(theme, "Condition of M", condition),
             conditionFact(theme, "of M^{T}M, its square", condition * condition)},
            "These are the normal equations. Batten solves by QR instead, which does not square the condition."};
}

Equation splineEquations(const Subject& subject) {
    constexpr std::size_t mostShown = 48;
    const Fit& fit = subject.fit();
    if (fit.knots.size() > mostShown)
        return {{},
                {},
                fmt::format("The system has {} unknown tangents, and three entries in a row.", fit.knots.size())};
    const SplineSystem system = splineSystem({fit.knots, fit.settings});
    const Matrix matrix = system.matrix.dense();
    std::vector<Vec> tangents(fit.knots.size());
    for (std::size_t i = 0; i < tangents.size(); ++i)
        tangents[i] = fit.tangentLeaving(i);
    return {{{"", "A", matrix, false, allPoints(fit.knots)},
             slopesTerm(subject, "", "m", tangents, allPoints(fit.knots)),
             slopesTerm(subject, "=", "r", system.right, {})},
            {conditionFact(subject.style.theme, "Condition of A", conditionNumber(matrix))},
            "Each inner row says that the second derivatives agree at one point."};
}

Equation bezierForm(const Subject& subject, std::size_t index) {
    constexpr int highestMeasured = 40;
    const int degree = subject.fit().curve.piece(index).degree();
    const Matrix matrix = bezierMatrix(degree);
    Equation equation{{{powersRow(degree), "Bernstein", matrix}, controlsTerm(subject, index)},
                      {},
                      "Column j holds the powers of u in the j-th Bernstein polynomial."};
    if (degree <= highestMeasured)
        equation.facts.push_back(conditionFact(subject.style.theme, "Condition", conditionNumber(matrix)));
    return equation;
}

} // namespace

Equation equationOf(const Subject& subject) {
    const Fit& fit = subject.fit();
    const std::size_t piece = fit.curve.pieceIndexAt(subject.t());
    if (fit.method->isInterpolatingPolynomial())
        return interpolationSystem(subject);
    if (fit.method->has(Approximates))
        return normalEquations(subject);
    if (fit.method->has(SolvesTangents))
        return splineEquations(subject);
    if (fit.method->has(ControlPoints | UsesDegree | UsesAccelerations))
        return bezierForm(subject, piece);
    if (const std::optional<TangentRule> rule = tangentRule(fit, piece))
        return neighbourForm(subject, piece, *rule);
    return hermiteForm(subject, piece);
}

std::optional<long> commonDenominator(const Matrix& matrix) {
    long common = 1;
    for (const double value : matrix.values) {
        const std::optional<Fraction> fraction = simpleFraction(value);
        if (!fraction || (common = std::lcm(common, fraction->denominator)) > 1000)
            return std::nullopt;
    }
    return common;
}

} // namespace batten
