#pragma once

#include "scene/curve/study.h"

namespace batten {

/// A SweptStudy holds a curve, and the surface that it sweeps out. If only the surface fails, the curve is still
/// there to be edited.
class SweptStudy : public CurveStudy {
public:
    void update(const Object& object);

    std::vector<std::string> warnings() const;

private:
    Surface sweptSurface(const Object& object, const Curve& curve) const;

    /// The surface was made from these.
    std::optional<Curve> curve_;
    Sweep sweep_ = Sweep::None;
    bool crossesUnevenly_ = false;
    double tubeRadius_ = 0;
};

} // namespace batten
