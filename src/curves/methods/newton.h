#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

/// Gives every [tᵢ … tᵢ₊ᵣ]. With `slopes`, each node is taken twice.
Tableau dividedDifferences(std::span<const Vec> points, std::span<const double> nodes,
                           std::span<const Vec> slopes = {});

/// Gives the sums of the first term, the first two, and so on. Sum r is the polynomial through the first r + 1
/// nodes.
std::vector<Vec> newtonSums(const Tableau& table, double t);

extern const Scheme newtonScheme;
extern const Form newtonForm;

} // namespace batten
