#include "scene/swept/study.h"

#include "curves/analysis/meridian.h"
#include "curves/analysis/sweeps.h"

namespace batten {

void SweptStudy::update(const Object& object) {
    CurveStudy::update(object);
    const bool sweptAlike = object.properties.sweep == sweep_ && object.properties.tubeRadius == tubeRadius_;
    if (fit() && curve_ && &curve_->blocks() == &fit()->curve.blocks() && sweptAlike)
        return;
    sweep_ = object.properties.sweep;
    tubeRadius_ = object.properties.tubeRadius;
    if (!sweptAlike || !hasShape())
        surface_.reset();
    try {
        if (fit())
            error_.clear();
        if (hasShape())
            surface_ = StudiedSurface(sweptSurface(object, fit()->curve));
    } catch (const Error& failure) {
        surface_.reset();
        error_ = failure.what();
    }
    curve_ = fit() ? std::optional(fit()->curve) : std::nullopt;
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

Surface SweptStudy::sweptSurface(const Object& object, const Curve& curve) const {
    if (sweep_ == Sweep::Tube)
        return tubeAlong(curve, tubeRadius_);
    if (object.points.spatial)
        fail("Only a flat curve can be revolved, and these points have a z.");
    return surface_ ? revolved(curve, &*curve_, &*surface_) : revolved(curve);
}

} // namespace batten
