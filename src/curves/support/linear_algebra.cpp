#include "curves/support/linear_algebra.h"

#include "curves/support/error.h"

#include <Eigen/QR>
#include <Eigen/SVD>
#include <Eigen/SparseCholesky>

#include <cassert>

namespace batten {
namespace {

using Dense = Eigen::MatrixXd;
using ByRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Dense toEigen(const Matrix& matrix) {
    return Eigen::Map<const ByRows>(matrix.values.data(), Eigen::Index(matrix.rows), Eigen::Index(matrix.columns));
}

Dense toEigen(std::span<const Vec> points) {
    return Eigen::Map<const ByRows>(&points[0].x, Eigen::Index(points.size()), 3);
}

Matrix toMatrix(const Dense& dense) {
    Matrix matrix(std::size_t(dense.rows()), std::size_t(dense.cols()));
    Eigen::Map<ByRows>(matrix.values.data(), dense.rows(), dense.cols()) = dense;
    return matrix;
}

std::vector<Vec> toPoints(const Dense& dense) {
    std::vector<Vec> points(std::size_t(dense.rows()));
    Eigen::Map<ByRows>(&points[0].x, dense.rows(), 3) = dense;
    return points;
}

} // namespace

Matrix product(const Matrix& a, const Matrix& b) {
    assert(a.columns == b.rows);
    return toMatrix(toEigen(a).lazyProduct(toEigen(b)));
}

Matrix triangularFactor(std::size_t rows, std::size_t columns, const RowSource& fillRow) {
    constexpr std::size_t rowsAtOnce = 1024;
    Matrix factor(columns, columns);
    for (std::size_t first = 0; first < rows; first += rowsAtOnce) {
        const std::size_t count = std::min(rowsAtOnce, rows - first);
        Matrix stacked(count + columns, columns);
        for (std::size_t i = 0; i < count; ++i)
            fillRow(first + i, stacked.row(i));
        std::copy(factor.values.begin(), factor.values.end(), stacked.row(count).begin());
        const Eigen::HouseholderQR<Dense> qr(toEigen(stacked));
        factor = toMatrix(qr.matrixQR().topRows(Eigen::Index(columns)).triangularView<Eigen::Upper>());
    }
    return factor;
}

std::vector<Vec> solveWithFactor(const Matrix& factor, std::span<const Vec> right) {
    assert(!right.empty() && right.size() <= factor.rows);
    const auto size = Eigen::Index(right.size());
    const Dense upper = toEigen(factor).topLeftCorner(size, size);
    Dense solution = toEigen(right);
    upper.transpose().triangularView<Eigen::Lower>().solveInPlace(solution);
    upper.triangularView<Eigen::Upper>().solveInPlace(solution);
    return toPoints(solution);
}

double conditionNumber(const Matrix& matrix) {
    assert(matrix.rows == matrix.columns && matrix.rows > 0);
    const Dense square = toEigen(matrix);
    if (!square.allFinite())
        return infinity;
    const Eigen::JacobiSVD<Dense, Eigen::NoQRPreconditioner> svd(square);
    return svd.singularValues()(0) / svd.singularValues()(square.cols() - 1);
}

std::vector<Vec> CyclicTridiagonal::solve(std::span<const Vec> right) const {
    assert(beside.size() == diagonal.size() && right.size() == diagonal.size());
    using Sparse = Eigen::SparseMatrix<double>;
    const auto n = Eigen::Index(diagonal.size());
    Sparse upper(n, n);
    upper.reserve(Eigen::VectorXi::Constant(n, 3));
    for (Eigen::Index i = 0; i < n; ++i) {
        upper.coeffRef(i, i) += diagonal[std::size_t(i)];
        if (const double value = beside[std::size_t(i)]; value != 0)
            (i + 1 < n ? upper.coeffRef(i, i + 1) : upper.coeffRef(0, i)) += value;
    }
    upper.makeCompressed();
    // In the natural order the factor fills in one row at most, so time and memory stay linear.
    const Eigen::SimplicialLDLT<Sparse, Eigen::Upper, Eigen::NaturalOrdering<int>> factor(upper);
    if (factor.info() != Eigen::Success)
        fail("The parameter values are too uneven to solve for the spline's tangents.");
    return toPoints(factor.solve(toEigen(right)));
}

} // namespace batten
