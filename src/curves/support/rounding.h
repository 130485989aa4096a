#pragma once

#include <cmath>

namespace batten {

/// A value above 0, to so many significant digits.
inline double roundedTo(double value, int digits) {
    const double scale = std::pow(10, digits - 1 - std::floor(std::log10(value)));
    return std::round(value * scale) / scale;
}

/// The same, but never below the value, as a bound must be.
inline double roundedUp(double value, int digits) {
    const double unit = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
    return unit > 0 ? std::ceil(value / unit) * unit : value;
}

} // namespace batten
