#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// The polynomial of degree n through n + 1 points. There is only one, so all its forms share the CPU's steadiest
/// way to it. They differ in the working that they show, and in what the shaders evaluate.
Curve fitInterpolant(const Problem& problem);

// What their rows have in common.
constexpr std::string_view polynomialFamily = "One polynomial";
constexpr unsigned interpolantTraits = Interpolates | Linear | OnePolynomial;
constexpr Handles interpolantHandles{Handle::Points, Handle::Times, Handle::PolygonOfPoints};
Working interpolantWorking(const Scheme& scheme, System system, std::vector<Working::Shown> shown = {});

} // namespace batten
