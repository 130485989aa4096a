// The polynomial of a given degree that minimises Σ ‖pᵢ − x(tᵢ)‖².
//
// With mᵢⱼ the j-th basis function at tᵢ, its coefficients solve the normal equations MᵀM C = MᵀP. Forming MᵀM
// would square the condition, so M is factored as QR, and RᵀR stands in for it.

#include "curves/methods/least_squares.h"

#include "curves/methods/de_casteljau.h"
#include "curves/methods/one_polynomial.h"
#include "curves/support/error.h"

namespace batten {
namespace {

int checkedDegree(const Nodes& nodes, int degree) {
    if (degree > limits::fitDegree)
        fail("The degree of a fit is at most {}; this data allows {}.", limits::fitDegree, highestFitDegree(nodes));
    if (const int highest = highestFitDegree(nodes); degree > highest || degree < 0)
        fail("A fit of degree {} needs {} distinct values of t. The highest degree possible here is {}.", degree,
             degree + 1, highest);
    return degree;
}

} // namespace

int highestFitDegree(const Nodes& nodes) {
    return int(distinctTimes(nodes, limits::fitDegree + 1)) - 1;
}

LeastSquares::LeastSquares(const Nodes& nodes, int degree)
    : times_(nodes.t.toVector()), basis_(times_, checkedDegree(nodes, degree)),
      factor_(triangularFactor(times_.size(), basis_.nodes.size(),
                               [&](std::size_t i, std::span<double> row) { fillRow(times_[i], row); })) {}

void LeastSquares::fillRow(double t, std::span<double> row) const {
    row[0] = 1;
    for (std::size_t k = 1; k < basis_.nodes.size(); ++k)
        row[k] = row[k - 1] * basis_.factor(k - 1, t).high;
}

Polynomial LeastSquares::fit(const SharedArray<Vec>& points) const {
    // Each round solves RᵀR δ = Mᵀ(P − M c) and gains about 12 digits. The factor is only a guide: what it
    // converges to is set by the residual, which is all but exact.
    constexpr int rounds = 3;
    const std::size_t count = basis_.nodes.size();
    std::vector<PreciseVec> coefficients(count);
    coefficients[0] = points[0];
    for (int round = 0; round < rounds; ++round) {
        const Polynomial guess(basis_, coefficients);
        std::vector<PreciseVec> sums(count);
        for (std::size_t i = 0; i < times_.size(); ++i) {
            PreciseVec term = PreciseVec(points[i]) - guess.precise(times_[i]);
            for (std::size_t k = 0; k < count; ++k) {
                sums[k] = sums[k] + term;
                if (k + 1 < count)
                    term = term * basis_.factor(k, times_[i]);
            }
        }
        std::vector<Vec> right(count);
        std::transform(sums.begin(), sums.end(), right.begin(),
                       [](const PreciseVec& sum) { return sum.rounded(); });
        const std::vector<Vec> correction = solveWithFactor(factor_, right);
        for (std::size_t k = 0; k < count; ++k)
            coefficients[k] = coefficients[k] + correction[k];
    }
    return {basis_, coefficients};
}

std::vector<double> LeastSquares::weightsAt(double t) const {
    std::vector<double> row(basis_.nodes.size()), weights(times_.size());
    fillRow(t, row);
    const std::vector<Vec> solved = solveWithFactor(factor_, std::vector<Vec>(row.begin(), row.end()));
    for (std::size_t i = 0; i < times_.size(); ++i) {
        fillRow(times_[i], row);
        for (std::size_t k = 0; k < row.size(); ++k)
            weights[i] += row[k] * solved[k].x;
    }
    return weights;
}

std::vector<double> LeastSquares::errorByDegree(const SharedArray<Vec>& points) const {
    // In the factor of [M P], what lies below row d in P's columns is the residual of the fit of degree d.
    const std::size_t count = basis_.nodes.size();
    double size = std::numeric_limits<double>::min();
    for (std::size_t i = 0; i < points.size(); ++i)
        size = std::max(size, largestComponent(points[i] - points[0]));
    const Matrix joined = triangularFactor(times_.size(), count + 3, [&](std::size_t i, std::span<double> row) {
        fillRow(times_[i], row);
        for (int axis = 0; axis < 3; ++axis)
            row[count + std::size_t(axis)] = (points[i] - points[0])[axis] / size;
    });
    std::vector<double> errors(count);
    double squares = 0;
    for (std::size_t row = joined.rows - 1; row > 0; --row) {
        for (std::size_t column = count; column < joined.columns; ++column)
            squares += joined(row, column) * joined(row, column);
        if (row <= count)
            errors[row - 1] = size * std::sqrt(squares / double(times_.size()));
    }
    return errors;
}

namespace {

std::optional<int> highestDegreeFor(const PointSet& points, const Settings& settings, const Fit* fit) {
    if (points.size() == 0)
        return std::nullopt;
    try {
        std::vector<std::string> ignored;
        return highestFitDegree(fit ? fit->nodes
                                    : prepareNodes(points, usableSettings(settings), Repeats::Kept, ignored));
    } catch (const Error&) {
        return std::nullopt; // the parameter rule is at fault, which no degree would mend
    }
}

Setting fitDegreeSetting() {
    return degreeSetting("Degree", 0, highestDegreeFor);
}

Curve fitLeastSquares(const Problem& problem) {
    const Nodes& nodes = problem.nodes;
    const LeastSquares solver(nodes, int(problem.settings.number(fitDegreeSetting())));
    return Curve::fromPolynomial(nodes.t[0], nodes.t.back(), solver.fit(nodes.points.positions));
}

} // namespace

Method leastSquaresMethod() {
    return {
        .name = "least-squares",
        .title = "Least squares",
        .family = polynomialFamily,
        .formula = "minimise Σ ‖p_{i} − x(t_{i})‖^{2}",
        .summary = "The polynomial that comes closest to the points. Each residual joins a point to the curve at "
                   "its own t.",
        .makes = CurveRule{fitLeastSquares, &casteljauForm},
        .traits = Linear | OnePolynomial | Approximates,
        .settings = withParameters({fitDegreeSetting()}),
        .handles = {Handle::Points, Handle::Times},
        .derivation = {&casteljauScheme, System::NormalEquations},
    };
}

} // namespace batten
