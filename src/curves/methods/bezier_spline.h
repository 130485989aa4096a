#pragma once

#include "curves/fitting/setting.h"

namespace batten {

/// Splitting and raising a curve make other pieces than cubics.
inline constexpr Setting pieceDegreeSetting{
    .name = "pieceDegree",
    .help = "The degree of each Bézier curve",
    .range = NumberRange{.low = 1, .high = limits::polynomialPoints - 1, .whole = true},
    .initial = 3.0,
    .offered = Offered::InFiles,
};

inline std::size_t pieceDegreeOf(const Settings& settings) {
    return std::size_t(settings.number(pieceDegreeSetting));
}

} // namespace batten
