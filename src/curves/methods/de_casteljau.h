#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

/// Gives every bᵢʳ at t, for the Bézier points bᵢ of a curve on [t0, t1].
Tableau deCasteljau(const std::vector<Vec>& points, double t0, double t1, double t);

extern const Scheme casteljauScheme;
extern const Form casteljauForm;

} // namespace batten
