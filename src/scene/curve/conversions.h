#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// Each replaces the active object's points and method with others that give `curve`'s shape exactly.
namespace batten {

/// Makes the curve's Bézier points the object's own.
void convertToBezier(Scene& scene, const Curve& curve);

/// Tells whether the curve can be converted to points and tangents, as a polynomial one of degree 3 or less can.
bool hasHermiteForm(const Curve& curve);
void convertToHermite(Scene& scene, const Curve& curve);

/// Converts to Bézier form, with one more piece. t must lie inside a piece.
void splitAt(Scene& scene, const Curve& curve, double t);
/// Converts to Bézier form, with one more point in each piece.
void elevate(Scene& scene, const Curve& curve);

/// Tells whether each piece keeps a degree of its own.
bool isOutline(const Object& object);
/// Splits an outline at t, and selects the new anchor.
void addAnchor(Scene& scene, const Curve& curve, double t);

/// Converts a curve for which hasSplineForm holds to a B-spline. A rational curve becomes a NURBS.
void convertToSpline(Scene& scene, const Curve& curve);
/// Tells whether choosing this method in the window converts the curve, rather than take the points as they are.
bool switchKeepsShape(const Object& object, const Fit& fit, const Method& wanted);

} // namespace batten
