// This file builds the equation that the System page shows, for each kind of system that a method can have.
#include "figure/curve/pages/algebra/equation.h"

#include "curves/analysis/systems.h"
#include "curves/methods/cubic_spline.h"
#include "figure/inspector/numerals.h"
#include "scene/curve/weights.h"

#include <fmt/format.h>

#include <numeric>

namespace batten {
namespace {

using Term = Equation::Term;

/// A system with more unknowns than this is described in words.
constexpr std::size_t mostUnknownsShown = 48;

/// Makes a term with a row for each point. On a graph that is y alone.
Term pointsTerm(const CurveSubject& subject, std::string before, std::string name, std::span<const Vec> points,
                std::vector<Focus> rows, Term::Role role = Term::Role::Other) {
    const int first = subject.isGraph() ? 1 : 0;
    Matrix matrix(points.size(), std::size_t(subject.dimensions() - first));
    for (std::size_t i = 0; i < matrix.values.size(); ++i)
        matrix.values[i] = points[i / matrix.columns][first + int(i % matrix.columns)];
    Term term{std::move(before), std::move(name), std::move(matrix), true, std::move(rows)};
    term.role = role;
    term.firstAxis = first;
    return term;
}

std::vector<Focus> allPoints(const CurveSubject& subject) {
    std::vector<Focus> rows(subject.fit().nodes.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = subject.nodeFocus(i);
    return rows;
}

/// Makes the term for the points of a rational piece, in which each row is (w x, w y, w).
Term homogeneousTerm(const CurveSubject& subject, std::string_view letter, std::span<const Weighted> points,
                     std::vector<Focus> rows) {
    const auto dimensions = std::size_t(subject.dimensions());
    Matrix matrix(points.size(), dimensions + 1);
    for (std::size_t i = 0; i < matrix.rows; ++i)
        for (std::size_t axis = 0; axis <= dimensions; ++axis)
            matrix(i, axis) = points[i].weight / usualWeight(subject.object.points) *
                              (axis < dimensions ? points[i].point[int(axis)] : 1);
    return {"", fmt::format("w {}, w", letter), std::move(matrix), false, std::move(rows)};
}

Term controlsTerm(const CurveSubject& subject, std::size_t pieceIndex) {
    const std::vector<Vec> controls = subject.curve().piece(pieceIndex).controls();
    std::vector<Focus> rows;
    for (std::size_t j = subject.curve().firstControlOf(pieceIndex); rows.size() < controls.size(); ++j)
        rows.push_back(subject.controlFocus(j));
    if (const Piece piece = subject.curve().piece(pieceIndex); piece.isRational())
        return homogeneousTerm(subject, "B", piece.weightedControls(), rows);
    return pointsTerm(subject, "", "B", controls, rows);
}

Term powersTerm(const CurveSubject& subject) {
    const Curve& curve = subject.curve();
    Term term = pointsTerm(subject, "", "A", curve.piece(0).polynomial->monomial(), {}, Term::Role::Powers);
    for (std::size_t j = 0; j < term.matrix.rows; ++j)
        term.per.push_back(std::pow(std::max(std::abs(curve.start()), std::abs(curve.end())), double(j)));
    return term;
}

/// Makes a term of slopes. They get two more digits than points do, since they are
/// to be multiplied out.
Term slopesTerm(const CurveSubject& subject, std::string before, std::string name, std::span<const Vec> slopes,
                std::vector<Focus> rows) {
    Term term = pointsTerm(subject, std::move(before), std::move(name), slopes, std::move(rows));
    term.per.assign(slopes.size(), 100 * subject.fit().nodes.meanStep());
    return term;
}

/// Makes a matrix whose entries come from the parameter values, with a row for each point.
Term nodesTerm(const CurveSubject& subject, std::string name, Matrix matrix) {
    const bool fromData =
        subject.fit().settings.spacing == Spacing::X || subject.fit().settings.spacing == Spacing::Given;
    return {.name = std::move(name),
            .matrix = std::move(matrix),
            .rows = allPoints(subject),
            .inDecimals = fromData && !takesFractions(subject)};
}

std::string_view endEquation(const Fit& fit) {
    const Ends ends = fit.settings.ends.value_or(Ends::Natural);
    return fit.nodes.closed        ? "The rows wrap round."
           : ends == Ends::Clamped ? "The first and last rows give m at the ends."
           : ends == Ends::Secant  ? "At the ends, m_{0}\u00A0=\u00A0s_{0}."
           : ends == Ends::Natural || fit.nodes.size() == 2
               ? "At a natural end, 2m_{0}\u00A0+\u00A0m_{1}\u00A0=\u00A03s_{0}."
           : fit.nodes.size() == 3 ? "At the ends, m_{0}\u00A0+\u00A0m_{1}\u00A0=\u00A02s_{0}."
                                   : "At the ends, Δ_{1}m_{0} + (Δ_{0}+Δ_{1})m_{1} = ((3Δ_{0}+2Δ_{1})Δ_{1}s_{0} + "
                                     "Δ_{0}^{2}s_{1}) / (Δ_{0}+Δ_{1}).";
}

/// Gives the row of powers that starts a piece's equation. A rational piece is a polynomial in homogeneous form.
std::string powersRow(const CurveSubject& subject, int degree, bool isRational = false) {
    constexpr std::array written{"", " (u 1)", " (u^{2} u 1)", " (u^{3} u^{2} u 1)"};
    return std::string(isRational ? "(w x, w) =" : subject.worded("x =")) +
           (degree <= 3 ? written[std::size_t(degree)] : fmt::format(" (u^{{{}}} … u 1)", degree));
}

Equation interpolationSystem(const CurveSubject& subject) {
    const System system = subject.derivation().system;
    return {{nodesTerm(subject, "M", collocationMatrix(subject.fit())),
             system == System::Powers ? powersTerm(subject) : controlsTerm(subject, 0),
             pointsTerm(subject, "=", "P", subject.fit().nodes.points.positions.toVector(), allPoints(subject),
                        Term::Role::Data)},
            {conditionFact(subject, "Condition of M", *subject.study.condition())},
            system != System::BorrowedPolygon
                ? "Row i of M holds the basis functions at t_{i}."
                : "This form solves no system. Shown is the Bernstein form's, for the same curve."};
}

Equation hermiteEquation(const CurveSubject& subject, std::size_t index) {
    const Piece piece = subject.curve().piece(index);
    const double step = piece.t1 - piece.t0;
    const std::size_t first = subject.fit().firstNodeOf(index), second = subject.fit().nodes.wrapped(first + 1);
    const std::array geometry{piece.start(), piece.end(), piece.at(piece.t0, 1, step), piece.at(piece.t1, 1, step)};
    return {{{powersRow(subject, 3), "H", hermiteMatrix()},
             pointsTerm(subject, "", "G", geometry,
                        {subject.nodeFocus(first),
                         subject.nodeFocus(second),
                         {Focus::Kind::Leaving, first},
                         {Focus::Kind::Leaving, second}})},
            {conditionFact(subject, "Condition of H", conditionNumber(hermiteMatrix()))},
            fmt::format("G holds p_{{{0}}}, p_{{{1}}}, Δ m_{{{0}}} and Δ m_{{{1}}}, for the piece at {2}.", first,
                        second, subject.variable())};
}

Equation neighbourEquation(const CurveSubject& subject, std::size_t index, const TangentRule& rule) {
    std::vector<Vec> points;
    std::vector<Focus> rows;
    for (const std::size_t node : rule.nodes) {
        points.push_back(subject.fit().nodes.point(node));
        rows.push_back(subject.nodeFocus(node));
    }
    const Matrix whole = product(hermiteMatrix(), rule.matrix);
    Equation equation{
        {{powersRow(subject, 3), "C", whole}, pointsTerm(subject, "", "P", points, rows, Term::Role::Data)},
        {},
        fmt::format("On piece {}. C is Hermite's matrix H times the tangent rule T.", index),
        {{"C =", "H", hermiteMatrix()}, {"", "T", rule.matrix}}};
    if (whole.rows == whole.columns)
        equation.facts.push_back(conditionFact(subject, "Condition of C", conditionNumber(whole)));
    return equation;
}

Equation normalEquations(const CurveSubject& subject) {
    const auto [gram, right] = normalSystem(subject.fit());
    const double condition = *subject.study.condition();
    return {{{"", "M^{T}M", gram}, controlsTerm(subject, 0), pointsTerm(subject, "=", "M^{T}P", right, {})},
            {conditionFact(subject, "Condition of M", condition),
             conditionFact(subject, "of M^{T}M, its square", condition * condition)},
            "These are the normal equations. Batten solves by QR instead, which does not square the condition."};
}

Equation splineEquations(const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    if (fit.nodes.size() > mostUnknownsShown)
        return {.remark = fmt::format("The system has {} unknown tangents, and three entries in a row.",
                                      fit.nodes.size())};
    const auto [matrix, right] = tangentEquations({fit.nodes, fit.settings});
    std::vector<Vec> tangents(fit.nodes.size());
    for (std::size_t i = 0; i < tangents.size(); ++i)
        tangents[i] = fit.tangentLeaving(i);
    Term sums = slopesTerm(subject, "=", "r", right, {});
    sums.per.assign(right.size(), 100);
    return {
        {nodesTerm(subject, "A", matrix), slopesTerm(subject, "", "m", tangents, allPoints(subject)), sums},
        {conditionFact(subject, "Condition of A", conditionNumber(matrix))},
        fmt::format("m_{{i}} is the slope at {0}_{{i}}, Δ_{{i}}\u00A0=\u00A0{0}_{{i+1}}\u00A0−\u00A0{0}_{{i}}, and "
                    "s_{{i}}\u00A0=\u00A0({1}_{{i+1}}\u00A0−\u00A0{1}_{{i}})/Δ_{{i}}. {2}",
                    subject.variable(), subject.isGraph() ? 'y' : 'p', endEquation(fit)),
        {},
        true};
}

Equation bezierEquation(const CurveSubject& subject, std::size_t index) {
    constexpr int highestMeasured = 40;
    const Piece piece = subject.curve().piece(index);
    const int degree = piece.degree();
    const Matrix matrix = bezierMatrix(degree);
    Equation equation{
        {{powersRow(subject, degree, piece.isRational()), "Bernstein", matrix}, controlsTerm(subject, index)}};
    equation.remark = "Column j holds the powers of u in the j-th Bernstein polynomial.";
    if (degree <= highestMeasured)
        equation.facts.push_back(conditionFact(subject, "Condition", conditionNumber(matrix)));
    return equation;
}

Equation spanEquation(const CurveSubject& subject, std::size_t index) {
    const BSpline& spline = *subject.spline();
    const Piece piece = subject.curve().piece(index);
    const long k = spline.knots.spanOf(index);
    std::vector<Vec> points;
    std::vector<Focus> rows;
    for (long i = k - spline.degree(); i <= k; ++i) {
        points.push_back(spline.control(i).point);
        rows.push_back(subject.splineFocus(i));
    }
    return {{{powersRow(subject, piece.degree(), piece.isRational()), "N", spanMatrix(spline.knots, k)},
             piece.isRational() ? homogeneousTerm(subject, "D", spline.span(k).points, rows)
                                : pointsTerm(subject, "", "D", points, rows)},
            {},
            subject.worded("On the span at t. Each column of N holds the powers of u in one basis function.")};
}

Equation splineNormalEquations(const CurveSubject& subject) {
    const BSpline& spline = *subject.spline();
    const std::string band =
        fmt::format("Each row has at most {} entries that are not zero, so the work grows only as the points do.",
                    2 * spline.degree() + 1);
    if (spline.points.size() > mostUnknownsShown)
        return {.remark = band};
    const auto [gram, right] = normalSystem(subject.fit().nodes, spline.knots);
    std::vector<Focus> rows(gram.rows);
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = subject.splineFocus(long(i));
    return {{{"", "N^{T}N", gram, false, rows},
             pointsTerm(subject, "", "D", spline.points.toVector(), rows),
             pointsTerm(subject, "=", "N^{T}P", right, {})},
            {conditionFact(subject, "Condition of N^{T}N", conditionNumber(gram))},
            band};
}

} // namespace

Equation equationOf(const CurveSubject& subject) {
    const std::size_t piece = subject.pieceAtCursor();
    switch (subject.derivation().system) {
    case System::Powers:
    case System::Polygon:
    case System::BorrowedPolygon:
        return interpolationSystem(subject);
    case System::NormalEquations:
        return normalEquations(subject);
    case System::Tangents:
        return splineEquations(subject);
    case System::SplinePiece:
        return spanEquation(subject, piece);
    case System::SplineNormalEquations:
        return splineNormalEquations(subject);
    case System::BezierPiece:
        return bezierEquation(subject, piece);
    case System::NeighbourPiece:
        if (const std::optional<TangentRule> rule = tangentRule(subject.fit(), piece))
            return neighbourEquation(subject, piece, *rule);
        break;
    case System::HermitePiece:
        break;
    }
    return hermiteEquation(subject, piece);
}

std::optional<long long> commonDenominator(const Equation::Term& term) {
    long long common = 1;
    for (const double value : term.matrix.values) {
        const std::optional<Fraction> fraction = simpleFraction(value);
        if (!fraction || (common = std::lcm(common, fraction->denominator)) > 1000)
            return std::nullopt;
    }
    return term.holdsPoints || (common > 1 && term.inDecimals) ? std::nullopt : std::optional(common);
}

} // namespace batten
