#pragma once

#include "scene/focus.h"
#include "scene/study.h"

/// What dragging each kind of handle does to the active object. `fit` is its curve before the move.
namespace batten {

/// Where a part is now. Empty if the method's row lists no handle for it, or it has gone.
std::optional<Vec> placeOfHandle(const Scene& scene, const Study& study, const Focus& part);
/// Needs a part that has a place.
void dragHandle(Scene& scene, const Study& study, const Focus& part, const Vec& to);

/// False where the method computes its points, so that only the first can be dragged.
bool pointsAreHandles(const Object& object);
/// On a Bézier spline the neighbouring handles follow, as their link asks. A function's node keeps to the function.
void movePoint(Scene& scene, std::size_t row, const Vec& position);

/// Whether a Bézier point, or the end of an arrow, can be dragged; and where it is, whether or not it can.
bool canDrag(const Fit& fit, const Focus& part);
Vec handlePosition(const Object& object, const Fit& fit, const Focus& part);

enum class Side { Leaving, Arriving };

/// The other side follows as the point's link asks.
void setTangent(Scene& scene, const Fit& fit, std::size_t node, Side side, const Vec& tangent);
void setAcceleration(Scene& scene, const Fit& fit, std::size_t node, const Vec& acceleration);
/// With a fit, the parameter values first become given ones that equal its own.
void setTime(Scene& scene, const Fit* fit, std::size_t row, double t);

} // namespace batten
