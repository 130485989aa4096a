#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// Distance along a curve, good to about 12 digits, cusps included.
class ArcLength {
public:
    explicit ArcLength(Curve curve);

    double total() const { return marks_.back().length; }
    double lengthAt(double t) const;
    /// The t at which this much of the length has been covered.
    double timeAt(double length) const;

private:
    /// The length up to t. There is one at every break, so two in a row lie in one piece.
    struct Mark {
        double t, length;
    };

    Curve curve_;
    std::vector<Mark> marks_;
};

} // namespace batten
