#pragma once

#include "curves/geometry/curve.h"

/// These functions work on a piece with weights: x(u) = A(u) / w(u), where A = Σ Bⱼ wⱼ bⱼ and w = Σ Bⱼ wⱼ.
namespace batten {

/// This returns the derivative of the given order at u, with respect to u / unit.
Vec rationalAt(const Piece& piece, double u, int order, double unit);

/// The pace is about how many times faster than a polynomial the piece leaves its start, or reaches its end. It is
/// at least 1.
double paceAt(const Piece& piece, bool atEnd);

/// This returns fractions of the piece that crowd toward each end, as far as its pace needs. Between two of them,
/// the weights' shares change little.
std::vector<double> hurriedFractions(const Piece& piece);

/// This returns the Bézier points of w² x′, times some positive number. That is a polynomial of degree 2n − 2.
std::vector<Vec> velocityNumerator(const Piece& piece);

} // namespace batten
