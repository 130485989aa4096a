#pragma once

#include <cmath>

/// A weight is shown as a stem on its point. These go from its ratio to the usual weight to the stem's length, in
/// points, and back.
namespace batten {

constexpr double shortestStem = 14, stemPerDoubling = 36;

inline double stemLength(double ratio) {
    return shortestStem + stemPerDoubling * std::log2(1 + ratio);
}

inline double ratioOfStem(double length) {
    return std::exp2((length - shortestStem) / stemPerDoubling) - 1;
}

} // namespace batten
