#pragma once

#include "curves/support/vec.h"

#include <functional>
#include <span>
#include <vector>

/// The few things asked of Eigen, behind plain types so that only one file has to compile it.
namespace batten {

struct Matrix {
    std::size_t rows = 0, columns = 0;
    /// Row by row.
    std::vector<double> values;

    Matrix() = default;
    Matrix(std::size_t rowCount, std::size_t columnCount)
        : rows(rowCount), columns(columnCount), values(rowCount * columnCount) {}
    double& operator()(std::size_t row, std::size_t column) { return values[row * columns + column]; }
    double operator()(std::size_t row, std::size_t column) const { return values[row * columns + column]; }
    std::span<double> row(std::size_t i) { return std::span(values).subspan(i * columns, columns); }
};

Matrix product(const Matrix& a, const Matrix& b);

using RowSource = std::function<void(std::size_t row, std::span<double> values)>;

/// R of the Householder QR decomposition. Rows are taken a few at a time, so a tall matrix is never stored.
Matrix triangularFactor(std::size_t rows, std::size_t columns, const RowSource& fillRow);

/// Solves RᵀR x = b with the leading block of R that is as large as b.
std::vector<Vec> solveWithFactor(const Matrix& factor, std::span<const Vec> right);

/// Of a square matrix: largest singular value over smallest. Infinite if it is singular or has overflowed.
double conditionNumber(const Matrix& matrix);

/// A symmetric matrix that is tridiagonal, but for the two corners that a closed curve fills.
struct CyclicTridiagonal {
    std::vector<double> diagonal;
    /// beside[i] joins unknown i to the next, and the last joins the last unknown to the first.
    std::vector<double> beside;

    Matrix dense() const;
    std::vector<Vec> solve(std::span<const Vec> right) const;
};

} // namespace batten
