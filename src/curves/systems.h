#pragma once

#include "curves/fit.h"
#include "curves/linear_algebra.h"

/// The matrices behind the methods, for showing: the curves themselves are computed by steadier means.
namespace batten {

/// From this condition number on, double precision no longer pins down a system's solution or the number itself.
constexpr double unreliableCondition = 1e13;

/// Whether the method is defined by M · unknowns = points, exactly or in the least-squares sense.
bool hasCollocationMatrix(const Method& method);

/// M, with a row for each knot: the powers of tᵢ for the monomial form, otherwise the Bernstein polynomials.
Matrix collocationMatrix(const Fit& fit);

/// The 2-norm condition of M.
double collocationCondition(const Fit& fit);

} // namespace batten
