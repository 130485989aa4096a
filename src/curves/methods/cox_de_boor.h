#pragma once

#include "curves/geometry/b_spline.h"

namespace batten {

/// Gives Nₖ₋ₚ(t) … Nₖ(t), the basis functions that are not zero on span k, which must not be empty. With k given, t
/// may be at either end of the span.
std::vector<double> splineBasis(const KnotVector& knots, long k, double t);

/// Gives the share of each of dₖ₋ₚ … dₖ in x(t): Rᵢ = Nᵢ wᵢ / Σ Nⱼ wⱼ.
std::vector<double> rationalBasis(const BSpline& spline, long k, double t);

/// Gives the share of one point in x(t). On a closed spline, one point may stand for several dᵢ.
double shareOfPoint(const BSpline& spline, std::size_t point, double t);

} // namespace batten
