#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

namespace batten {

/// How far rounding the data may have moved some consecutive pieces of a curve, along each axis.
class Doubt {
public:
    /// Samples of a formula have the errors of its arithmetic too. It is null for other data.
    Doubt(const Fit& fit, const Formula* formula, IndexRange pieces);

    /// Of each Bézier point of a piece. If that has a `polynomial`, its degree is at most 3.
    Vec ofControls(std::size_t piece) const;
    /// Of the first two derivatives at t, with respect to the fraction of the piece.
    std::array<Vec, 2> ofDerivatives(std::size_t piece, double t) const;

private:
    /// Of what a piece is made from. For a polynomial, those are its values and slopes at its nodes.
    struct Inputs {
        Vec values{0}, slopes{0};
    };

    const Curve& curve_;
    std::size_t first_;
    std::vector<Inputs> inputs_;
};

} // namespace batten
