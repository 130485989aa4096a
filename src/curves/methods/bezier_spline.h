#pragma once

#include "curves/fitting/setting.h"
#include "curves/geometry/point_set.h"

namespace batten {

/// This setting holds the degree of the pieces, since splitting and raising a curve make others than cubics.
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

/// Tells whether a piece starts or ends at this row: as the points' kinds say, or else after every so many rows.
inline bool isAnchor(const PointSet& points, const Settings& settings, std::size_t row) {
    if (points.kinds.empty())
        return row % pieceDegreeOf(settings) == 0;
    return row == 0 || points.kinds[row] == PointKind::Anchor || (!settings.closed && row + 1 == points.size());
}

} // namespace batten
