#pragma once

#include "scene/point_study.h"

namespace batten {

/// All that is derived from an object that is a surface.
class SurfaceStudy : public PointStudy {
public:
    /// The overlays that every surface has.
    static constexpr Overlays overlays{Overlay::Construction, Overlay::Polygon, Overlay::Wireframe,
                                       Overlay::Vertices};

    void update(const Object& object);

    /// Null when there is none, and `error` then says why.
    const Surface* surface() const { return surface_ ? &*surface_ : nullptr; }
    /// Throws the error when there is none.
    const Surface& requireSurface() const;
    bool hasShape() const { return surface_.has_value(); }
    std::vector<std::string> warnings() const { return {}; }

private:
    std::optional<Surface> surface_;
};

} // namespace batten
