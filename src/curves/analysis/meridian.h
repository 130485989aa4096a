#pragma once

#include "curves/analysis/silhouette.h"
#include "curves/geometry/curve.h"

/// A profile is a flat curve that is revolved round the y axis. The meridian is the section, in the half plane x ≥
/// 0, of what it sweeps out.
namespace batten {

/// This returns the meridian's outline, with the outside on its right, to a thousandth of the profile's size. No
/// chord is empty or lies on the axis, and normals have length 1. A profile that is closed, by itself or by the
/// axis, sweeps out a solid, and what lies inside that is left out. Any other sweeps out a sheet.
std::vector<Strand> meridianOf(const Curve& profile, const Progress& progress);

/// This tells whether a profile lies on both sides of the axis, with one side not the mirror image of the other.
bool crossesAxisUnevenly(const Curve& profile);

} // namespace batten
