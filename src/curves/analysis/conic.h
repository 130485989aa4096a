#pragma once

#include "curves/geometry/curve.h"

/// Every rational quadratic is an arc of a conic. These functions need a piece of degree 2.
namespace batten {

enum class Conic { Line, Circle, Ellipse, Parabola, Hyperbola };

/// The shape factor w₁ / √(w₀ w₂) is the middle weight that the same arc has when its end weights are 1.
double shapeFactor(const Piece& quadratic);

/// This returns the shape factor that makes the arc circular, which is the cosine of the polygon's base angle. It
/// is empty unless the polygon's two legs are equally long.
std::optional<double> circleFactor(const Piece& quadratic);

Conic conicOf(const Piece& quadratic);

/// This returns the rest of the conic, as far out as a picture needs. A line has none.
std::vector<Curve> restOfConic(const Piece& quadratic);

} // namespace batten
