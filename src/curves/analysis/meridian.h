#pragma once

#include "curves/analysis/silhouette.h"
#include "curves/geometry/curve.h"

/// What a flat profile sweeps out round the y axis, as its section in the half plane x ≥ 0.
namespace batten {

/// The skin, with the outside on its right, to a thousandth of the profile's size. No chord is empty or lies on the
/// axis, and normals have length 1. A profile that is closed, by itself or by the axis, sweeps out a solid, and
/// what lies inside that is left out. Any other sweeps out a sheet.
std::vector<Strand> meridianOf(const Curve& profile, const Progress& progress);

/// Whether it lies on both sides of the axis, and one side is not the mirror image of the other.
bool crossesAxisUnevenly(const Curve& profile);

} // namespace batten
