#pragma once

#include "scene/focus.h"
#include "scene/study.h"

/// These functions say what dragging each kind of handle does to the active object. `fit` is its curve before the
/// move.
namespace batten {

/// Gives the place where a part is now, or nothing if the method's row lists no handle for it, or it has gone.
std::optional<Vec> placeOfHandle(const Scene& scene, const Study& study, const Focus& part);
/// Drags a part, which must have a place.
void dragHandle(Scene& scene, const Study& study, const Focus& part, const Vec& to);

/// Tells whether every point can be dragged. Where the method computes its points, only the first can.
bool pointsAreHandles(const Object& object);
/// Moves a point. On a Bézier spline the neighbouring handles follow, as their link asks. A function's node keeps
/// to the function.
void movePoint(Scene& scene, std::size_t row, const Vec& position);

/// The first tells whether a Bézier point, or the end of an arrow, can be dragged. The second gives its place
/// either way.
bool canDrag(const Fit& fit, const Focus& part);
Vec handlePosition(const Object& object, const Fit& fit, const Focus& part);

/// A Side is one of the two tangents at a node.
enum class Side { Leaving, Arriving };

/// Sets the tangent on one side of a node. The other side follows as the point's link asks.
void setTangent(Scene& scene, const Fit& fit, std::size_t node, Side side, const Vec& tangent);
void setAcceleration(Scene& scene, const Fit& fit, std::size_t node, const Vec& acceleration);
/// Sets the t of a row. With a fit, the parameter values first become given ones that equal its own.
void setTime(Scene& scene, const Fit* fit, std::size_t row, double t);

} // namespace batten
