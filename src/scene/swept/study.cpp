#include "scene/swept/study.h"

#include "curves/analysis/meridian.h"
#include "curves/analysis/sweeps.h"
#include "curves/support/error.h"

namespace batten {

void SweptStudy::update(const Object& object) {
    CurveStudy::update(object);
    const bool sweptAlike = object.properties.sweep == sweep_ && object.properties.tubeRadius == tubeRadius_;
    if (fit() && swept_ && &swept_->blocks() == &fit()->curve.blocks() && sweptAlike)
        return;
    sweep_ = object.properties.sweep;
    tubeRadius_ = object.properties.tubeRadius;
    if (!sweptAlike || !hasShape())
        surface_.reset();
    try {
        if (fit())
            error_.clear();
        if (hasShape())
            sweep(object, fit()->curve);
    } catch (const Error& failure) {
        surface_.reset();
        error_ = failure.what();
    }
    swept_ = fit() ? std::optional(fit()->curve) : std::nullopt;
    crossesUnevenly_ = surface_ && sweep_ == Sweep::Revolve && crossesAxisUnevenly(fit()->curve);
}

std::vector<std::string> SweptStudy::warnings() const {
    std::vector<std::string> all = CurveStudy::warnings();
    if (crossesUnevenly_)
        all.emplace_back(
            "The profile crosses the axis, and its two sides are not mirror images. So each sweeps out "
            "a surface of its own.");
    return all;
}

void SweptStudy::sweep(const Object& object, const Curve& curve) {
    if (object.properties.sweep == Sweep::Tube)
        surface_ = StudiedSurface(tubeAlong(curve, object.properties.tubeRadius));
    else if (object.points.spatial)
        fail("Only a flat curve can be revolved, and these points have a z.");
    else
        surface_ = StudiedSurface(surface_ ? revolved(curve, &*swept_, &*surface_) : revolved(curve));
}

const Surface& SweptStudy::requireSurface() const {
    if (!surface_)
        throw Error(error_.empty() ? "A single point sweeps out no surface." : error_);
    return *surface_;
}

} // namespace batten
