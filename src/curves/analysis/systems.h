#pragma once

#include "curves/fitting/fit.h"
#include "curves/geometry/knot_vector.h"
#include "curves/support/linear_algebra.h"

/// These are the matrices behind the methods. They are for showing, since the curves themselves are computed by
/// steadier means.
namespace batten {

/// From this condition number on, double precision no longer pins down a system's solution or the number itself.
constexpr double unreliableCondition = 1e13;

/// A Collocation names the basis and the unknowns of the system M · unknowns = points, which holds exactly or in
/// the least-squares sense.
struct Collocation {
    std::string_view basis, unknowns;
};
/// This is empty for a method that has no such system, and borrows none. The next four functions need one.
std::optional<Collocation> collocationOf(const Method& method);

/// These make M, or one row of it. Row i has the powers of tᵢ for the monomial form, and otherwise the Bernstein
/// polynomials at tᵢ.
Matrix collocationMatrix(const Fit& fit);
void fillCollocationRow(const Fit& fit, std::size_t node, std::span<double> row);

/// This returns the condition number of M in the 2-norm.
double collocationCondition(const Fit& fit);

/// This returns MᵀM and MᵀP, the two sides of the normal equations.
std::pair<Matrix, std::vector<Vec>> normalSystem(const Fit& fit);

/// This does the same for a spline fit, whose M holds its basis functions.
std::pair<Matrix, std::vector<Vec>> normalSystem(const Nodes& data, const KnotVector& knots);

/// This matrix takes the control points of span k to the coefficients of (uᵖ … u 1).
Matrix spanMatrix(const KnotVector& knots, long k);

/// This matrix takes Bézier points to the coefficients of (uⁿ … u 1).
Matrix bezierMatrix(int degree);

/// This matrix takes (p₀ p₁ Δm₀ Δm₁) to the coefficients of (u³ u² u 1).
Matrix hermiteMatrix();

/// A TangentRule is the matrix that takes the points round a piece to its (p₀ p₁ Δm₀ Δm₁).
struct TangentRule {
    Matrix matrix;
    /// These are the points that the columns stand for. There are four, or fewer at an end.
    std::vector<std::size_t> nodes;
};

/// This finds the rule by running a linear, local method on unit data. It is empty where a clamped end has a say.
std::optional<TangentRule> tangentRule(const Fit& fit, std::size_t piece);

} // namespace batten
