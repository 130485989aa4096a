#pragma once

#include "curves/geometry/curve.h"

/// Every rational quadratic is an arc of a conic. These need a piece of degree 2.
namespace batten {

enum class Conic { Line, Circle, Ellipse, Parabola, Hyperbola };

/// w₁ / √(w₀ w₂): the middle weight that the same arc has when its end weights are 1.
double shapeFactor(const Piece& quadratic);

/// The shape factor that makes the arc circular: the cosine of the polygon's base angle. Empty unless the two legs
/// are equally long.
std::optional<double> circleFactor(const Piece& quadratic);

Conic conicOf(const Piece& quadratic);

/// The rest of the conic, as far out as a picture needs. None of a line.
std::vector<Curve> restOfConic(const Piece& quadratic);

} // namespace batten
