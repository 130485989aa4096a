#pragma once

#include "curves/fitting/method.h"
#include "curves/geometry/knot_vector.h"

namespace batten {

constexpr std::string_view knotsFamily = "Knots and weights";
/// A closed B-spline needs this many points.
constexpr std::size_t fewestClosed = 3;

inline constexpr auto knotRules =
    std::to_array<ChoiceRange::Option>({{"clamped", "Clamped"}, {"uniform", "Uniform"}});
/// The knots are set by a rule, or as a list.
extern const Setting knotsSetting;
KnotVector::Rule knotRuleOf(const Settings& settings);
/// Gives the knots that are set as a list, or none under a rule.
NumberList listedKnots(const Settings& settings);

// The rows of all the B-spline curves have this setting.

Setting splineDegreeSetting();
/// Gives the degree that is set, or the nearest that so many points allow.
int splineDegreeFor(const Settings& settings, std::size_t mostPoints);
/// Says why that differs from the degree that is set. The text is empty if it does not.
std::string degreeShortfall(const Settings& settings, std::size_t mostPoints, std::string_view ofWhat);

} // namespace batten
