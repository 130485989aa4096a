#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

/// Gives every pᵢʳ at t, for points pᵢ at the distinct parameter values tᵢ.
Tableau aitken(const std::vector<Vec>& points, const std::vector<double>& nodes, double t);

extern const Scheme aitkenScheme;

} // namespace batten
