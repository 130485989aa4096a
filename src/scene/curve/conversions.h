#pragma once

#include "curves/geometry/curve.h"
#include "scene/scene.h"

/// Each replaces the active object's points and method with others that give `curve`'s shape exactly.
namespace batten {

void convertToBezier(Scene& scene, const Curve& curve);

bool hasHermiteForm(const Curve& curve);
void convertToHermite(Scene& scene, const Curve& curve);

/// To Bézier form, with one more piece. t must lie inside a piece.
void splitAt(Scene& scene, const Curve& curve, double t);
/// To Bézier form, with one more point in each piece.
void elevate(Scene& scene, const Curve& curve);

} // namespace batten
