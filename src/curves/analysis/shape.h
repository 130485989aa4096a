#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

/// The local shape of a curve, measured from its pieces and never read off the name of its method.
namespace batten {

struct Join {
    double t;
    /// The highest k, up to 2, for which the join is Cᵏ, and Gᵏ.
    int parametric, geometric;
};

/// One after each piece but the last, and on a closed curve one more at the seam.
std::size_t joinCount(const Curve& curve);
Join joinAfter(const Curve& curve, std::size_t piece);

/// Toward the centre of curvature, with length 1 / radius. Zero where the curve stands still.
Vec curvatureOf(const Vec& velocity, const Vec& acceleration);

// These two report nothing that rounding the data could have made. `formula` is what the data samples, or null.

/// Where a flat curve changes from turning left to turning right, or back, among these consecutive pieces: rising,
/// with a closed curve's seam as its first t. A straight stretch between two turns counts where it starts.
std::vector<double> inflections(const Fit& fit, IndexRange pieces, const Formula* formula = nullptr);

/// How many pieces of a flat curve are polynomial cubics that cross themselves.
std::size_t loopCount(const Fit& fit, const Formula* formula = nullptr);

} // namespace batten
