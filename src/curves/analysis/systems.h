#pragma once

#include "curves/fitting/fit.h"
#include "curves/geometry/knot_vector.h"
#include "curves/support/linear_algebra.h"

/// The matrices behind the methods, for showing: the curves themselves are computed by steadier means.
namespace batten {

/// From this condition number on, double precision no longer pins down a system's solution or the number itself.
constexpr double unreliableCondition = 1e13;

/// The basis of the system M · unknowns = points, which holds exactly or in the least-squares sense.
struct Collocation {
    std::string_view basis, unknowns;
};
/// Empty for a method that has no such system, and borrows none. The next three need one.
std::optional<Collocation> collocationOf(const Method& method);

/// M, with a row for each knot: the powers of tᵢ for the monomial form, otherwise the Bernstein polynomials.
Matrix collocationMatrix(const Fit& fit);
void fillCollocationRow(const Fit& fit, std::size_t knot, std::span<double> row);

/// The 2-norm condition of M.
double collocationCondition(const Fit& fit);

/// MᵀM and MᵀP.
std::pair<Matrix, std::vector<Vec>> normalSystem(const Fit& fit);

/// The same for a spline fit, whose M holds its basis functions.
std::pair<Matrix, std::vector<Vec>> normalSystem(const Knots& data, const KnotVector& knots);

/// Takes the control points of span k to the coefficients of (uᵖ … u 1).
Matrix spanMatrix(const KnotVector& knots, long k);

/// Takes Bézier points to the coefficients of (uⁿ … u 1).
Matrix bezierMatrix(int degree);

/// Takes (p₀ p₁ Δm₀ Δm₁) to the coefficients of (u³ u² u 1).
Matrix hermiteMatrix();

/// How a piece's (p₀ p₁ Δm₀ Δm₁) follow from the points round it.
struct TangentRule {
    Matrix matrix;
    /// The knot that each column stands for: four, or fewer at an end.
    std::vector<std::size_t> knots;
};

/// Found by running a linear, local method itself on unit data. Empty where a clamped end has a say.
std::optional<TangentRule> tangentRule(const Fit& fit, std::size_t piece);

} // namespace batten
