#pragma once

#include "curves/fitting/method.h"
#include "curves/geometry/knot_vector.h"

namespace batten {

constexpr std::string_view knotsFamily = "Knots and weights";
/// The points that a closed B-spline needs.
constexpr std::size_t fewestClosed = 3;

inline constexpr auto knotRules =
    std::to_array<ChoiceRange::Option>({{"clamped", "Clamped"}, {"uniform", "Uniform"}});
/// A rule, or a list.
extern const Setting knotsSetting;
KnotVector::Rule knotRuleOf(const Settings& settings);
/// Empty under a rule.
NumberList listedKnots(const Settings& settings);

// What the rows of the B-splines have in common.

Setting splineDegreeSetting();
/// The degree that is set, or the nearest that so many points allow.
int splineDegreeFor(const Settings& settings, std::size_t mostPoints);
/// Why that is another degree. Empty if it is not.
std::string degreeShortfall(const Settings& settings, std::size_t mostPoints, std::string_view ofWhat);

} // namespace batten
