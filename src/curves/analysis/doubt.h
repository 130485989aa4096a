#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

namespace batten {

/// A Doubt bounds how far rounding the data may have moved some consecutive pieces of a curve, along each axis.
class Doubt {
public:
    /// `formula` is what the points are samples of, whose arithmetic adds errors of its own. It is null for other
    /// data.
    Doubt(const Fit& fit, const Formula* formula, IndexRange pieces);

    /// This returns the doubt of each Bézier point of a piece. If the piece has a `polynomial`, its degree must be
    /// at most 3.
    Vec ofControls(std::size_t piece) const;
    /// This returns the doubt of the point at t.
    Vec ofPoint(std::size_t piece, double t) const;
    /// This returns the doubt of the first two derivatives at t, with respect to the fraction of the piece.
    std::array<Vec, 2> ofDerivatives(std::size_t piece, double t) const;

private:
    /// Inputs is the doubt of what a piece is made from. For a polynomial, that is its values and slopes at its
    /// nodes.
    struct Inputs {
        Vec values{0}, slopes{0};
    };

    const Curve& curve_;
    std::size_t first_;
    std::vector<Inputs> inputs_;
};

} // namespace batten
