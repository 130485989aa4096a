#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// This lists, in rising order, the u in (0, 1) at which a polynomial with these Bernstein coefficients changes
/// sign. None is missed, however close to the next. A place where it only touches zero may be listed too.
std::vector<double> signChanges(std::span<const double> coefficients);

/// A Product is a function of two vectors that is linear in each, as the dot product is.
using Product = double (*)(const Vec&, const Vec&);

/// This lists, in rising order, the fractions of a piece at which product(v, v′) changes sign. Here v is x′, or on
/// a rational piece w² x′, which has the same cusps and inflections.
std::vector<double> signChanges(const Piece& piece, Product product);
/// This lists the fractions of a piece at which one coordinate turns back.
std::vector<double> turningPoints(const Piece& piece, int axis);
/// This lists the fractions of a piece at which its distance from a point turns back.
std::vector<double> footPoints(const Piece& piece, const Vec& from);

} // namespace batten
