#include "scene/study_base.h"

namespace batten {

Vec StudyBase::resolution() const {
    const Box bounds = index_.bounds();
    const Vec size = bounds.size();
    const double extent = largestComponent(size);
    Vec resolution((extent > 0 ? extent : std::max(bounds.magnitude(), 1.0)) / 1000);
    // Years beside a population must keep their digits. But off a graph, a tiny extent is only rounding.
    const double least = isGraph_ ? 0 : 1e-15 * extent;
    for (int axis = 0; axis < 3; ++axis)
        if (size[axis] > 1e-13 * std::abs(bounds.low[axis]) && size[axis] > least)
            resolution[axis] = std::min(resolution[axis], size[axis] / 100);
    return resolution;
}

const Surface& StudyBase::requireSurface() const {
    if (!surface_)
        throw Error(error_.empty() ? "A single point sweeps out no surface." : error_);
    return *surface_;
}

} // namespace batten
