#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// Makes the polynomial of degree n through n + 1 points. There is only one, so all its forms share the CPU's
/// steadiest way to it. They differ in how they are derived, and in what the shaders evaluate.
Curve fitInterpolant(const Problem& problem);

// This is the menu's heading for the methods that make one polynomial.
constexpr std::string_view polynomialFamily = "One polynomial";

/// Completes the row of one form of that polynomial with the family, traits, settings and handles that all share.
Method formOfInterpolant(Method row);

} // namespace batten
