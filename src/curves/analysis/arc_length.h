#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// An ArcLength measures distance along a curve to about 12 digits, even through cusps.
class ArcLength {
public:
    explicit ArcLength(Curve curve);

    double total() const { return marks_.back().length; }
    double lengthAt(double t) const;
    /// This finds the t at which the given length has been covered.
    double timeAt(double length) const;

private:
    /// A Mark is the length up to t. There is one at every break, so two in a row lie in one piece.
    struct Mark {
        double t, length;
    };

    Curve curve_;
    std::vector<Mark> marks_;
};

} // namespace batten
