#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// What dragging each kind of handle does to the data. `fit` is the scene's curve before the move.
namespace batten {

enum class Side { Leaving, Arriving };

/// On a Bézier spline the neighbouring handles follow, as their link asks.
void movePoint(Scene& scene, std::size_t row, const Vec& position);

/// Whether the method reads this knot's tangent from the data.
bool hasTangentHandle(const Fit& fit, std::size_t knot);
/// The other side follows as the point's link asks.
void setTangent(Scene& scene, const Fit& fit, std::size_t knot, Side side, const Vec& tangent);

void setAcceleration(Scene& scene, const Fit& fit, std::size_t knot, const Vec& acceleration);
/// With a fit, the parameter values first become given ones that equal its own.
void setTime(Scene& scene, const Fit* fit, std::size_t row, double t);

/// Whether the data can be changed so as to move a Bézier point of the curve.
bool hasControlHandles(const Fit& fit);
/// Moves one Bézier point, counted along the whole curve, and changes the data to match.
void moveControl(Scene& scene, const Fit& fit, std::size_t control, const Vec& by);

/// Whether a row has a handle on each side.
bool hasLink(const Scene& scene, std::size_t row);
/// How the handles at a row move together. Where the data does not say, as they stand.
Link linkAt(const Scene& scene, std::size_t row);
/// Brings the two handles into line at once.
void setLink(Scene& scene, const Fit& fit, std::size_t row, Link link);

} // namespace batten
