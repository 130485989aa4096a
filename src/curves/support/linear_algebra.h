#pragma once

#include "curves/support/vec.h"

#include <functional>
#include <span>
#include <vector>

/// These are the few things that Batten asks of Eigen. They take plain types, so that only one file has to compile
/// it.
namespace batten {

/// A Matrix is a dense array of numbers, which start as zeros.
struct Matrix {
    std::size_t rows = 0, columns = 0;
    /// The entries are listed row by row.
    std::vector<double> values;

    Matrix() = default;
    Matrix(std::size_t rowCount, std::size_t columnCount)
        : rows(rowCount), columns(columnCount), values(rowCount * columnCount) {}
    double& operator()(std::size_t row, std::size_t column) { return values[row * columns + column]; }
    double operator()(std::size_t row, std::size_t column) const { return values[row * columns + column]; }
    std::span<double> row(std::size_t i) { return std::span(values).subspan(i * columns, columns); }
};

Matrix product(const Matrix& a, const Matrix& b);

/// A RowSource writes one row of a matrix into `values`.
using RowSource = std::function<void(std::size_t row, std::span<double> values)>;

/// Gives R of a matrix's Householder QR decomposition. It takes the rows a few at a time, so a tall matrix
/// is never stored.
Matrix triangularFactor(std::size_t rows, std::size_t columns, const RowSource& fillRow);

/// Solves RᵀR x = b, with the leading block of R that is as large as b.
std::vector<Vec> solveWithFactor(const Matrix& factor, std::span<const Vec> right);

/// The condition number of a square matrix is its largest singular value over its smallest. It is infinite if the
/// matrix is singular or has overflowed.
double conditionNumber(const Matrix& matrix);

/// A CyclicTridiagonal is a symmetric matrix that is tridiagonal, but for the two corners that a closed curve
/// fills.
struct CyclicTridiagonal {
    std::vector<double> diagonal;
    /// beside[i] joins unknown i to the next, and the last joins the last unknown to the first.
    std::vector<double> beside;

    std::vector<Vec> solve(std::span<const Vec> right) const;
};

} // namespace batten
