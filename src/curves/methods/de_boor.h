#pragma once

#include "curves/fitting/tableau.h"
#include "curves/geometry/b_spline.h"

namespace batten {

/// Gives every dᵢʳ at t, for a span with p + 1 control points and the 2p knots round it.
Tableau deBoor(const SplineSpan& span, double t);

/// Lists the arguments of the blossom that an entry of de Boor's tableau is, rising. Those that are t are empty.
std::vector<std::optional<double>> blossomArguments(const Tableau& tableau, int column, std::size_t index);

extern const Scheme deBoorScheme;
extern const Form deBoorForm;

} // namespace batten
