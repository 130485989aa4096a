#pragma once

#include <cmath>

namespace batten {

/// A value above 0, to so many significant digits.
inline double roundedTo(double value, int digits) {
    const double scale = std::pow(10, digits - 1 - std::floor(std::log10(value)));
    return std::round(value * scale) / scale;
}

} // namespace batten
