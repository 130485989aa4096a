#include "figure/curve/pages/algebra/equation.h"

#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "curves/methods/cubic_spline.h"
#include "figure/drawing/numbers.h"
#include "figure/inspector/numerals.h"
#include "scene/curve/weights.h"

#include <fmt/format.h>

#include <numeric>

namespace batten {
namespace {

using Term = Equation::Term;

Term pointsTerm(const CurveSubject& subject, std::string before, std::string name, std::span<const Vec> points,
                std::vector<Focus> rows) {
    Matrix matrix(points.size(), std::size_t(subject.object.points.dimensions()));
    for (std::size_t i = 0; i < matrix.values.size(); ++i)
        matrix.values[i] = points[i / matrix.columns][int(i % matrix.columns)];
    return {std::move(before), std::move(name), std::move(matrix), true, std::move(rows)};
}

Focus pointFocus(const Nodes& nodes, std::size_t node) {
    return {Focus::Kind::Point, nodes.rowOf(node)};
}

std::vector<Focus> allPoints(const Nodes& nodes) {
    std::vector<Focus> rows(nodes.size());
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = pointFocus(nodes, i);
    return rows;
}

/// For a rational piece: each row is (w x, w y, w).
Term homogeneousTerm(const CurveSubject& subject, std::string_view letter, std::span<const Weighted> points,
                     std::vector<Focus> rows) {
    const auto dimensions = std::size_t(subject.object.points.dimensions());
    Matrix matrix(points.size(), dimensions + 1);
    for (std::size_t i = 0; i < matrix.rows; ++i)
        for (std::size_t axis = 0; axis <= dimensions; ++axis)
            matrix(i, axis) = points[i].weight / usualWeight(subject.object.points) *
                              (axis < dimensions ? points[i].point[int(axis)] : 1);
    return {"", fmt::format("w {}, w", letter), std::move(matrix), false, std::move(rows)};
}

Term controlsTerm(const CurveSubject& subject, std::size_t pieceIndex) {
    const Fit& fit = subject.fit();
    const std::vector<Vec> controls = fit.curve.piece(pieceIndex).controls();
    std::vector<Focus> rows;
    for (std::size_t j = fit.curve.firstControlOf(pieceIndex); rows.size() < controls.size(); ++j)
        rows.push_back(subject.controlFocus(j));
    if (const Piece piece = fit.curve.piece(pieceIndex); piece.isRational())
        return homogeneousTerm(subject, "B", piece.weightedControls(), rows);
    return pointsTerm(subject, "", "B", controls, rows);
}

Term powersTerm(const CurveSubject& subject) {
    const Curve& curve = subject.fit().curve;
    Term term = pointsTerm(subject, "", "A", curve.piece(0).polynomial->monomial(), {});
    for (std::size_t j = 0; j < term.matrix.rows; ++j)
        term.per.push_back(std::pow(std::max(std::abs(curve.start()), std::abs(curve.end())), double(j)));
    return term;
}

/// On a graph, of y alone. They get two more digits than points do, since they are to be multiplied out.
Term slopesTerm(const CurveSubject& subject, std::string before, std::string name, std::span<const Vec> slopes,
                std::vector<Focus> rows) {
    Term term = pointsTerm(subject, std::move(before), std::move(name), slopes, std::move(rows));
    term.per.assign(slopes.size(), 100 * subject.fit().nodes.meanStep());
    if (subject.isGraph()) {
        term.firstAxis = 1;
        term.matrix = Matrix(slopes.size(), 1);
        for (std::size_t i = 0; i < slopes.size(); ++i)
            term.matrix(i, 0) = slopes[i].y;
    }
    return term;
}

/// A matrix whose entries come from the parameter values, with a row for each point.
Term nodesTerm(const CurveSubject& subject, std::string name, Matrix matrix) {
    const bool fromData =
        subject.fit().settings.spacing == Spacing::X || subject.fit().settings.spacing == Spacing::Given;
    return {.name = std::move(name),
            .matrix = std::move(matrix),
            .rows = allPoints(subject.fit().nodes),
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

std::string powersRow(int degree) {
    return degree == 3   ? "x = (u^{3} u^{2} u 1)"
           : degree == 2 ? "x = (u^{2} u 1)"
           : degree < 2  ? (degree == 1 ? "x = (u 1)" : "x =")
                         : fmt::format("x = (u^{{{}}} … u 1)", degree);
}

/// A rational piece is a polynomial in homogeneous form.
std::string powersRow(const Piece& piece) {
    return piece.isRational() ? "(w x, w)" + powersRow(piece.degree()).substr(1) : powersRow(piece.degree());
}

Equation interpolationSystem(const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const Nodes& nodes = fit.nodes;
    const System system = subject.derivation().system;
    return {{nodesTerm(subject, "M", collocationMatrix(fit)),
             system == System::Powers ? powersTerm(subject) : controlsTerm(subject, 0),
             pointsTerm(subject, "=", "P", nodes.points.positions.toVector(), allPoints(nodes))},
            {conditionFact(subject.style.theme, "Condition of M", *subject.study.condition())},
            system != System::BorrowedPolygon
                ? "Row i of M holds the basis functions at t_{i}."
                : "This form solves no system. Shown is the Bernstein form's, for the same curve."};
}

Equation hermiteEquation(const CurveSubject& subject, std::size_t index) {
    const Fit& fit = subject.fit();
    const Piece piece = fit.curve.piece(index);
    const double step = piece.t1 - piece.t0;
    const std::size_t first = fit.firstNodeOf(index), second = fit.nodes.wrapped(first + 1);
    const std::array geometry{piece.start(), piece.end(), piece.at(piece.t0, 1, step), piece.at(piece.t1, 1, step)};
    return {{{powersRow(3), "H", hermiteMatrix()},
             pointsTerm(subject, "", "G", geometry,
                        {pointFocus(fit.nodes, first),
                         pointFocus(fit.nodes, second),
                         {Focus::Kind::Leaving, first},
                         {Focus::Kind::Leaving, second}})},
            {conditionFact(subject.style.theme, "Condition of H", conditionNumber(hermiteMatrix()))},
            fmt::format("G holds p_{{{0}}}, p_{{{1}}}, Δ m_{{{0}}} and Δ m_{{{1}}}, for the piece at t.", first,
                        second)};
}

Equation neighbourEquation(const CurveSubject& subject, std::size_t index, const TangentRule& rule) {
    const Nodes& nodes = subject.fit().nodes;
    std::vector<Vec> points;
    std::vector<Focus> rows;
    for (const std::size_t node : rule.nodes) {
        points.push_back(nodes.point(node));
        rows.push_back(pointFocus(nodes, node));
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

Equation normalEquations(const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const auto [gram, right] = normalSystem(fit);
    const double condition = *subject.study.condition();
    const Theme& theme = subject.style.theme;
    return {{{"", "M^{T}M", gram}, controlsTerm(subject, 0), pointsTerm(subject, "=", "M^{T}P", right, {})},
            {conditionFact(theme, "Condition of M", condition),
             conditionFact(theme, "of M^{T}M, its square", condition * condition)},
            "These are the normal equations. Batten solves by QR instead, which does not square the condition."};
}

Equation splineEquations(const CurveSubject& subject) {
    constexpr std::size_t mostShown = 48;
    const Fit& fit = subject.fit();
    if (fit.nodes.size() > mostShown)
        return {{},
                {},
                fmt::format("The system has {} unknown tangents, and three entries in a row.", fit.nodes.size())};
    const auto [matrix, right] = tangentEquations({fit.nodes, fit.settings});
    std::vector<Vec> tangents(fit.nodes.size());
    for (std::size_t i = 0; i < tangents.size(); ++i)
        tangents[i] = fit.tangentLeaving(i);
    Term sums = slopesTerm(subject, "=", "r", right, {});
    sums.per.assign(right.size(), 100);
    const char variable = subject.isGraph() ? 'x' : 't';
    return {
        {nodesTerm(subject, "A", matrix), slopesTerm(subject, "", "m", tangents, allPoints(fit.nodes)), sums},
        {conditionFact(subject.style.theme, "Condition of A", conditionNumber(matrix))},
        fmt::format("m_{{i}} is the slope at {0}_{{i}}, Δ_{{i}}\u00A0=\u00A0{0}_{{i+1}}\u00A0−\u00A0{0}_{{i}}, and "
                    "s_{{i}}\u00A0=\u00A0({1}_{{i+1}}\u00A0−\u00A0{1}_{{i}})/Δ_{{i}}. {2}",
                    variable, subject.isGraph() ? 'y' : 'p', endEquation(fit)),
        {},
        true};
}

Equation bezierEquation(const CurveSubject& subject, std::size_t index) {
    constexpr int highestMeasured = 40;
    const int degree = subject.fit().curve.piece(index).degree();
    const Matrix matrix = bezierMatrix(degree);
    Equation equation{
        {{powersRow(subject.fit().curve.piece(index)), "Bernstein", matrix}, controlsTerm(subject, index)},
        {},
        "Column j holds the powers of u in the j-th Bernstein polynomial."};
    if (degree <= highestMeasured)
        equation.facts.push_back(conditionFact(subject.style.theme, "Condition", conditionNumber(matrix)));
    return equation;
}

Equation spanEquation(const CurveSubject& subject, std::size_t index) {
    const BSpline& spline = *subject.spline();
    const Piece piece = subject.fit().curve.piece(index);
    const long k = spline.knots.spanOf(index);
    std::vector<Vec> points;
    std::vector<Focus> rows;
    for (long i = k - spline.degree(); i <= k; ++i) {
        points.push_back(spline.control(i).point);
        rows.push_back(subject.splineFocus(i));
    }
    return {{{powersRow(piece), "N", spanMatrix(spline.knots, k)},
             piece.isRational() ? homogeneousTerm(subject, "D", spline.span(k).points, rows)
                                : pointsTerm(subject, "", "D", points, rows)},
            {},
            "On the span at t. Each column of N holds the powers of u in one basis function."};
}

Equation splineNormalEquations(const CurveSubject& subject) {
    constexpr std::size_t mostShown = 48;
    const BSpline& spline = *subject.spline();
    const std::string band =
        fmt::format("Each row has at most {} entries that are not zero, so the work grows only "
                    "as the points do.",
                    2 * spline.degree() + 1);
    if (spline.points.size() > mostShown)
        return {{}, {}, band};
    const auto [gram, right] = normalSystem(subject.fit().nodes, spline.knots);
    std::vector<Focus> rows(gram.rows);
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i] = subject.splineFocus(long(i));
    return {{{"", "N^{T}N", gram, false, rows},
             pointsTerm(subject, "", "D", spline.points.toVector(), rows),
             pointsTerm(subject, "=", "N^{T}P", right, {})},
            {conditionFact(subject.style.theme, "Condition of N^{T}N", conditionNumber(gram))},
            band};
}

} // namespace

Equation equationOf(const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const std::size_t piece = fit.curve.pieceIndexAt(subject.t());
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
        if (const std::optional<TangentRule> rule = tangentRule(fit, piece))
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
