#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// The polynomial of degree n through n + 1 points. There is only one, so all its forms share the CPU's steadiest
/// way to it. They differ in how they are derived, and in what the shaders evaluate.
Curve fitInterpolant(const Problem& problem);

// What their rows have in common.
constexpr std::string_view polynomialFamily = "One polynomial";
constexpr unsigned interpolantTraits = Interpolates | Linear | OnePolynomial;
constexpr Handles interpolantHandles{Handle::Points, Handle::Times, Handle::PolygonOfPoints};

} // namespace batten
