#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// A Frame is a point of a curve, with the unit tangent there and a unit vector at right angles to it.
struct Frame {
    Vec at, forward, up;
};

/// Frames carries a rotation-minimising frame along a curve: one that turns only as the tangent makes it. Frenet's
/// frame, which follows the curvature, would flip at every inflection. On a closed curve, the twist that is left
/// over is spread evenly.
class Frames {
public:
    explicit Frames(Curve curve);

    Frame at(double t) const;

private:
    Frame carried(const Frame& from, double t) const;

    Curve curve_;
    std::vector<double> times_;
    std::vector<Frame> frames_;
    double twist_ = 0;
};

} // namespace batten
