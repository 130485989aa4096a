#pragma once

#include "curves/geometry/curve.h"

namespace batten {

struct Frame {
    Vec at, forward, up;
};

/// A rotation-minimising frame along a curve: it turns only as the tangent makes it. Frenet's frame, which follows
/// the curvature, would flip at every inflection. On a closed curve the twist that is left over is spread evenly.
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
