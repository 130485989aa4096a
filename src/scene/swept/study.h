#pragma once

#include "scene/curve/study.h"

namespace batten {

/// A curve, and the surface that it sweeps out. If only the surface fails, the curve is still there to be edited.
class SweptStudy : public CurveStudy {
public:
    void update(const Object& object);

    std::vector<std::string> warnings() const;
    /// Throws the error when there is none.
    const Surface& requireSurface() const;

private:
    void sweep(const Object& object, const Curve& curve);

    /// What the surface was made from.
    std::optional<Curve> swept_;
    Sweep sweep_ = Sweep::None;
    bool crossesUnevenly_ = false;
    double tubeRadius_ = 0;
};

} // namespace batten
