#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// The u in (0, 1), rising, at which a polynomial with these Bernstein coefficients changes sign. None is missed,
/// however close to the next; where it only touches zero, the place may be listed too.
std::vector<double> signChanges(std::span<const double> coefficients);

/// Linear in each of its arguments, as the dot product is.
using Product = double (*)(const Vec&, const Vec&);

/// The fractions of a piece, rising, at which product(v, v′) changes sign. v is x′, or w² x′ on a
/// rational piece: that has the same cusps and inflections.
std::vector<double> signChanges(const Piece& piece, Product product);
/// Those at which one coordinate turns back.
std::vector<double> turningPoints(const Piece& piece, int axis);

} // namespace batten
