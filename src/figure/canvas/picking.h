#pragma once

#include "figure/subject.h"

namespace batten {

/// Gives the row of an object's point that is nearest to a pixel, within `radius`. Unlike hotspots, this finds
/// points that were thinned out.
std::optional<std::size_t> nearestPoint(const Object& object, const StudyBase& study, const Camera& camera,
                                        const Vec2& pixel, double radius, IndexRange among = {0, limits::points});

/// Does the same for object k while it is not active, but only if its points are drawn.
std::optional<std::size_t> restingPointAt(const Subject& subject, std::size_t k, const Camera& camera,
                                          const Vec2& pixel, double radius);

/// Gives the object and the row of a point that is drawn within `radius` of a pixel. The active object's go first.
std::optional<std::pair<std::size_t, std::size_t>> shownPointAt(const Subject& subject, const Camera& camera,
                                                                const Vec2& pixel, double radius);

/// Gives the object that is seen at a pixel, or within `radius` of it. It may be the active one.
std::optional<std::size_t> objectAt(const Subject& subject, const Camera& camera, const Vec2& pixel, double radius);
/// Gives the smallest closed outline that a pixel is inside.
std::optional<std::size_t> outlineAround(const Subject& subject, const Camera& camera, const Vec2& pixel);

} // namespace batten
