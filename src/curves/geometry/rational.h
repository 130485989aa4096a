#pragma once

#include "curves/geometry/curve.h"

/// A piece with weights: x(u) = A(u) / w(u), where A = Σ Bⱼ wⱼ bⱼ and w = Σ Bⱼ wⱼ.
namespace batten {

/// The derivative of the given order at u, with respect to u / unit.
Vec rationalAt(const Piece& piece, double u, int order, double unit);

/// About how many times faster than a polynomial the piece leaves its start, or reaches its end. At least 1.
double paceAt(const Piece& piece, bool atEnd);

/// Fractions that crowd toward each end, as far as its pace needs. Between two, the weights' shares change little.
std::vector<double> hurriedFractions(const Piece& piece);

/// The Bézier points of w² x′, times some positive number. It is a polynomial of degree 2n − 2.
std::vector<Vec> velocityNumerator(const Piece& piece);

} // namespace batten
