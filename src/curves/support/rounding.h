#pragma once

#include <cmath>

namespace batten {

/// Rounds to so many significant digits. The result is the very double that typing those digits gives.
double roundedTo(double value, int digits);

/// Does the same for a value above 0, but never below it, as a bound must be.
inline double roundedUp(double value, int digits) {
    const double unit = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
    return unit > 0 ? std::ceil(value / unit) * unit : value;
}

/// Gives the decimal with the fewest digits that lies within `tolerance` of the value.
double shortestWithin(double value, double tolerance);

/// Gives the value that lies a fraction of the way from `start` to `end`. Where rounding the fraction may
/// have moved it off a short decimal, it is that decimal, so a t that was typed is the t that is used.
double valueAtFraction(double start, double end, double fraction);

} // namespace batten
