#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

/// These functions measure the local shape of a curve from its pieces. Nothing is read off the name of its method.
namespace batten {

/// A Join is the place where one piece meets the next.
struct Join {
    double t;
    /// These are the highest k, up to 2, for which the join is Cᵏ, and for which it is Gᵏ.
    int parametric, geometric;
};

/// There is a join after each piece but the last, and on a closed curve one more at the seam.
std::size_t joinCount(const Curve& curve);
Join joinAfter(const Curve& curve, std::size_t piece);

/// The curvature vector points toward the centre of curvature, with length 1 / radius. It is zero where the curve
/// stands still.
Vec curvatureOf(const Vec& velocity, const Vec& acceleration);

// These two report nothing that rounding the data could have made. `formula` is what the data samples, or null.

/// This lists, in rising order, each t in these consecutive pieces at which a flat curve changes from turning left
/// to turning right, or back. A closed curve's seam counts as its first t. A straight stretch between two turns
/// counts where it starts.
std::vector<double> inflections(const Fit& fit, IndexRange pieces, const Formula* formula = nullptr);

/// This counts the pieces of a flat curve that are polynomial cubics and cross themselves.
std::size_t loopCount(const Fit& fit, const Formula* formula = nullptr);

} // namespace batten
