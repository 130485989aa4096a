#pragma once

#include "curves/fit.h"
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

/// Whether the data can be changed so as to move a Bézier point of the curve.
bool hasControlHandles(const Fit& fit);
/// Moves one Bézier point, counted along the whole curve, and changes the data to match.
void moveControl(Scene& scene, const Fit& fit, std::size_t control, const Vec& by);

/// How the handles at a row move together. Where the data does not say, as they stand.
Link linkAt(const Scene& scene, std::size_t row);
/// Brings the two handles into line at once.
void setLink(Scene& scene, const Fit& fit, std::size_t row, Link link);

} // namespace batten
