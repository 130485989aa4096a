#pragma once

#include "curves/geometry/nets.h"

namespace batten {

/// A Coons patch is the first of these, plus the second, minus the third.
enum class CoonsPart { RuledInU, RuledInV, Bilinear };

/// Gives the fraction of the way across the net at which each point of a direction belongs.
std::vector<double> stationsOf(const Direction& direction);

/// Gives the points with those of this net replaced by one part of the Coons patch of its border.
SharedArray<Vec> withCoonsPart(const SharedArray<Vec>& points, const Net& net, CoonsPart part);
/// Gives the points with the inside of this net filled from its border, which stays exactly as it is.
SharedArray<Vec> withCoonsInside(const SharedArray<Vec>& points, const Net& net);

} // namespace batten
