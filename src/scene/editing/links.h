#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// A link says how the two handles at a point move together: a Hermite spline's tangents, or the points beside a
/// Bézier join.
namespace batten {

bool hasLinks(const Method& method);
/// Tells whether a row has a handle on each side.
bool hasLink(const Object& object, std::size_t row);
/// Gives the link at a row. Where the data does not say, it follows from how the handles stand.
Link linkAt(const Object& object, std::size_t row);
/// Sets the link at a row, and brings the two handles into line at once.
void setLink(Scene& scene, const Fit& fit, std::size_t row, Link link);

/// Says where `follower` goes when `leader`, which points the same way, has moved.
Vec following(Link link, const Vec& leader, const Vec& follower);
/// Lists the other points that move when one goes to `position`, and where to: a Bézier spline's handles, or points
/// that patches share.
std::vector<std::pair<std::size_t, Vec>> followersOf(const Object& object, std::size_t row, const Vec& position);

/// Lists a point, and where patches share it, the others at its place.
std::vector<std::size_t> rowsMovingAsOne(const Object& object, std::size_t row);

} // namespace batten
