#include "curves/analysis/systems.h"

#include "curves/analysis/conditioning.h"
#include "curves/geometry/bezier.h"
#include "curves/methods/cox_de_boor.h"

namespace batten {
namespace {

std::size_t unknownCount(const Fit& fit) {
    return fit.curve.piece(0).stored.size();
}

} // namespace

void fillCollocationRow(const Fit& fit, std::size_t node, std::span<double> row) {
    assert(collocationOf(*fit.method) && row.size() == unknownCount(fit));
    const double t = fit.nodes.t[node];
    if (fit.method->derivation.system == System::Powers) {
        for (std::size_t j = 0; j < row.size(); ++j)
            row[j] = std::pow(t, double(j));
        return;
    }
    const std::vector<double> basis = bernsteinBasis(int(row.size()) - 1, fit.curve.fractionAt(t));
    std::copy(basis.begin(), basis.end(), row.begin());
}

std::optional<Collocation> collocationOf(const Method& method) {
    switch (method.derivation.system) {
    case System::Powers:
        return {{"monomial", "coefficients"}};
    case System::Polygon:
    case System::BorrowedPolygon:
    case System::NormalEquations:
        return {{"Bernstein", "Bézier polygon"}};
    default:
        return std::nullopt;
    }
}

Matrix collocationMatrix(const Fit& fit) {
    Matrix matrix(fit.nodes.size(), unknownCount(fit));
    for (std::size_t i = 0; i < matrix.rows; ++i)
        fillCollocationRow(fit, i, matrix.row(i));
    return matrix;
}

double collocationCondition(const Fit& fit) {
    const auto fillRow = [&](std::size_t node, std::span<double> row) { fillCollocationRow(fit, node, row); };
    return conditionNumber(triangularFactor(fit.nodes.size(), unknownCount(fit), fillRow));
}

std::pair<Matrix, std::vector<Vec>> normalSystem(const Fit& fit) {
    const std::size_t count = unknownCount(fit);
    Matrix gram(count, count);
    std::vector<Vec> right(count, Vec(0));
    std::vector<double> row(count);
    for (std::size_t node = 0; node < fit.nodes.size(); ++node) {
        fillCollocationRow(fit, node, row);
        for (std::size_t i = 0; i < count; ++i) {
            right[i] += row[i] * fit.nodes.point(node);
            for (std::size_t j = 0; j < count; ++j)
                gram(i, j) += row[i] * row[j];
        }
    }
    return {gram, right};
}

std::pair<Matrix, std::vector<Vec>> normalSystem(const Nodes& data, const KnotVector& knots) {
    Matrix gram(knots.pointCount(), knots.pointCount());
    std::vector<Vec> right(gram.rows, Vec(0));
    for (std::size_t point = 0; point < data.size(); ++point) {
        const long k = knots.spanAt(data.t[point]);
        const std::vector<double> row = splineBasis(knots, k, data.t[point]);
        const auto first = std::size_t(k - knots.degree());
        for (std::size_t i = 0; i < row.size(); ++i) {
            right[first + i] += row[i] * data.point(point);
            for (std::size_t j = 0; j < row.size(); ++j)
                gram(first + i, first + j) += row[i] * row[j];
        }
    }
    return {gram, right};
}

Matrix spanMatrix(const KnotVector& knots, long k) {
    const auto order = std::size_t(knots.degree()) + 1;
    Matrix toBezier(order, order);
    for (std::size_t j = 0; j < order; ++j) {
        SplineSpan span{std::vector(order, Weighted{Vec(0), 1}), {}};
        span.points[j].point.x = 1;
        for (long i = k - knots.degree() + 1; i <= k + knots.degree(); ++i)
            span.knots.push_back(knots[i]);
        span.toBezier(knots[k], knots[k + 1]);
        for (std::size_t i = 0; i < order; ++i)
            toBezier(i, j) = span.points[i].point.x;
    }
    return product(bezierMatrix(knots.degree()), toBezier);
}

Matrix bezierMatrix(int degree) {
    // Bⱼⁿ holds uᵏ with the factor (−1)ᵏ⁻ʲ C(n, k) C(k, j).
    const auto n = std::size_t(degree);
    Matrix matrix(n + 1, n + 1);
    double outer = 1;
    for (std::size_t k = 0; k <= n; outer = outer * double(n - k) / double(k + 1), ++k) {
        double entry = k % 2 == 0 ? outer : -outer;
        for (std::size_t j = 0; j <= k; entry = -entry * double(k - j) / double(j + 1), ++j)
            matrix(n - k, j) = entry;
    }
    return matrix;
}

Matrix hermiteMatrix() {
    Matrix matrix(4, 4);
    matrix.values = {2, -2, 1, 1, -3, 3, -2, -1, 0, 0, 1, 0, 1, 0, 0, 0};
    return matrix;
}

std::optional<TangentRule> tangentRule(const Fit& fit, std::size_t piece) {
    const Nodes& nodes = fit.nodes;
    const std::size_t i = fit.firstNodeOf(piece), next = nodes.wrapped(i + 1);
    const bool hasBefore = nodes.closed || i > 0, hasAfter = next < nodes.intervals();
    if (fit.settings.ends == Ends::Clamped && !(hasBefore && hasAfter))
        return std::nullopt;

    // The same problem, cut down to this piece and its neighbours.
    TangentRule rule{{}, {i, next}};
    SharedArray<double> times{0.0, nodes.step(i)};
    if (hasBefore) {
        rule.nodes.insert(rule.nodes.begin(), nodes.intervalBefore(i));
        times.insert(0, -nodes.step(rule.nodes.front()));
    }
    if (hasAfter) {
        rule.nodes.push_back(nodes.wrapped(next + 1));
        times.append(times.back() + nodes.step(next));
    }
    Fit small = fit;
    small.nodes = {.points = {SharedArray<Vec>(times.size(), Vec(0))}, .t = Parameters(times)};
    for (std::size_t k = 0; k < times.size() && !nodes.points.tcb.empty(); ++k)
        small.nodes.points.tcb.append(nodes.points.tcb[rule.nodes[k]]);
    if (fit.settings.ends != Ends::Natural)
        small.settings.ends = Ends::Secant;

    rule.matrix = Matrix(4, times.size());
    for (std::size_t column = 0; column < times.size(); ++column) {
        const Curve response = cardinalFunction(small, column);
        const Piece own = response.piece(hasBefore ? 1 : 0);
        const std::array rows{own.start(), own.end(), own.at(own.t0, 1, own.t1), own.at(own.t1, 1, own.t1)};
        for (std::size_t row = 0; row < 4; ++row)
            rule.matrix(row, column) = rows[row].x;
    }
    return rule;
}

} // namespace batten
