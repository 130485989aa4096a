#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

/// Gives the pyramid at t, for the piece between the middle two of four points.
Tableau barryGoldman(const std::vector<Vec>& points, const std::vector<double>& nodes, double t);

extern const Scheme barryGoldmanScheme;

} // namespace batten
