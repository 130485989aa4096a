#include "scene/surface/study.h"

#include "curves/support/error.h"

namespace batten {

void SurfaceStudy::update(const Object& object) {
    notePoints(object);
    error_.clear();
    try {
        surface_ =
            std::get<SurfaceRule>(object.method().makes).make(object.points, usableSettings(object.settings));
    } catch (const Error& failure) {
        surface_.reset();
        error_ = failure.what();
    }
}

const Surface& SurfaceStudy::requireSurface() const {
    if (!surface_)
        throw Error(error_);
    return *surface_;
}

} // namespace batten
