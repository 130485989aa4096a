#pragma once

#include "curves/fitting/setting.h"

#include <array>

namespace batten {

/// This is a spline surface's degree in v. At 0 it is the same as "degree", which is that in u.
extern const Setting degreeInVSetting;
/// These are its own knots in u and in v, as a rule or a list. Where one is not set, "knots" gives the rule.
extern const std::array<Setting, 2> directionKnotsSettings;

} // namespace batten
