#pragma once

#include "scene/study_base.h"

namespace batten {

/// A SurfaceStudy holds all that is derived from an object that is a surface. Its surface has the nudge in it.
class SurfaceStudy : public StudyBase {
public:
    void update(const Object& object);

    bool hasShape() const { return surface_.has_value(); }
    std::vector<std::string> warnings() const { return warnings_; }

    /// Gives the points that are drawn and can be dragged. Control points come and go with their net, or with the
    /// construction that needs them, which in a list is that of one patch.
    IndexRange pointsInPlay(const Scene& scene) const;

    // The rest need a surface.

    const Nets& nets() const { return *nets_; }
    /// Gives the influence of a point, and of those that move with it.
    const std::shared_ptr<const Influence>& influenceOf(std::size_t row) const;
    /// Gives the three parts of the Coons patch of a grid's border, in the order of CoonsPart, and each moved by
    /// its `coonsShift`. A list has none, and neither has a grid of more than `mostInParts` points.
    const std::vector<StudiedSurface>& coonsParts() const;
    /// The parts stand in a row behind the surface.
    Vec coonsShift(std::size_t part) const;
    static constexpr std::size_t mostInParts = 400;

private:
    void remake(const Object& object);

    Object studied_;
    std::optional<Nets> nets_;
    std::vector<std::string> warnings_;
    mutable std::vector<StudiedSurface> coonsParts_;
    mutable std::pair<std::size_t, std::shared_ptr<const Influence>> influence_;
};

} // namespace batten
