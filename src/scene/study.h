#pragma once

#include "scene/curve/answers.h"
#include "scene/kinds.h"
#include "scene/scene.h"

namespace batten {

/// A Study holds all that is derived from a scene: a study of each object. It lives beside the scene, and `update`
/// redoes only what a change has reached.
class Study {
public:
    Study() = default;
    explicit Study(const Scene& scene) { update(scene); }
    void update(const Scene& scene);

    const ObjectStudy& operator[](std::size_t k) const { return studies_[k]; }
    const StudyBase& pointsOf(std::size_t k) const;
    /// These give the curve of object k, with and without the nudge. Both are null unless it has one.
    const Fit* fitOf(std::size_t k) const;
    const Fit* undisturbedOf(std::size_t k) const;
    /// Gives a box round the points of all the objects that are not hidden, and in space what they sweep out.
    Box bounds() const;

    /// The merged curves are the small curves among the objects that are neither active, hidden nor coloured, as
    /// one curve to draw.
    struct MergedCurves {
        std::optional<Curve> curve;
        /// This tells, for each object, whether the curve holds it.
        std::vector<bool> holds;
    };
    const MergedCurves& mergedCurves() const;

    // The rest are of the active object.

    /// Calls `use` with its study, as the kind that it is.
    template <class Use>
    decltype(auto) visit(Use use) const {
        return std::visit(use, studies_[studied_.activeIndex()]);
    }
    /// Gives its study, or null if that is of another kind.
    template <class Kind>
    const Kind* as() const {
        return studyAs<Kind>(studies_[studied_.activeIndex()]);
    }
    /// These are null unless the object is a curve, and its method could make one.
    const Fit* fit() const { return fitOf(studied_.activeIndex()); }
    const Fit* undisturbed() const { return undisturbedOf(studied_.activeIndex()); }
    const CurveStudy* curve() const { return fit() ? as<CurveStudy>() : nullptr; }

    /// These two need a flat curve. They give its crossings, as far as they can be found within a frame, and the
    /// boxes that find them, unless those are too many to draw.
    const Crossings& crossings() const;
    const std::optional<Subdivision>& subdivision() const;

    /// This is null unless the object is a surface or a swept curve, and its surface could be made.
    const StudiedSurface* surface() const { return points().surface(); }

    const StudyBase& points() const { return pointsOf(studied_.activeIndex()); }
    const std::string& error() const { return points().error(); }
    bool hasShape() const;
    std::vector<std::string> warnings() const;

private:
    ObjectList studied_;
    std::vector<ObjectStudy> studies_;
    mutable std::optional<MergedCurves> merged_;
    mutable std::optional<Crossings> crossings_;
    mutable std::optional<std::optional<Subdivision>> subdivision_;
};

/// Lists the surfaces that are drawn for object k.
std::vector<Surface> surfacesOf(const Scene& scene, const Study& study, std::size_t k);

} // namespace batten
