#pragma once

#include "curves/fitting/method.h"

/// This is what the rows of surfaces and volumes have in common.
namespace batten {

/// This setting of the bicubic and the tricubic chooses their ends.
extern const Setting parabolicSetting;

constexpr std::string_view surfacesFamily = "Surfaces and volumes";
/// This is the method of a patch file.
constexpr std::string_view patchesMethod = "bezier-patches";

/// Connects the points as the grid that is set.
inline Connectivity inGrid(const PointSet& /*points*/, const Settings& settings) {
    return std::get<GridSize>(settings.get(gridSetting));
}

/// Gives the grid that is set. Throws, with both counts, if the points do not fill it.
GridSize filledGrid(const PointSet& points, const Settings& settings, bool layered = false);

/// Starts a row whose points steer the surface, on a grid.
Method netMethod();

} // namespace batten
