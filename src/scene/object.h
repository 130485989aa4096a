#pragma once

#include "curves/fitting/method.h"
#include "scene/display.h"
#include "scene/hue.h"
#include "scene/properties.h"
#include "scene/samples.h"

namespace batten {

/// An Object is some points, the method that makes a shape of them, and what is shown of its derivation. The method
/// decides the object's kind. As with settings, what that kind cannot use is kept, so that switching back restores
/// it.
struct Object {
    PointSet points;
    /// This is the recipe for the points, until they are edited.
    std::optional<Sample> sample;
    Settings settings;
    /// These are further curves on the same points, for comparison.
    std::vector<Settings> pinned;
    std::optional<Perturbation> perturbation;
    Overlays overlays{overlay::construction};
    bool hidden = false;
    Properties properties;
    /// The legend lists an object that has a name. One with no hue is blue while it is active, and otherwise grey.
    std::string name;
    std::optional<Hue> hue;
    /// This is the linear part of all the maps that the object has been through while it showed overlay::carried.
    glm::dmat3 carriedBy{1};

    const Method& method() const { return methodNamed(settings.method); }
    /// Says how the method connects the points.
    Connectivity connectivity() const { return method().connect(points, settings); }
    /// Gives the perturbation, or null unless it applies to this kind of object.
    const Perturbation* nudge() const {
        return perturbation && method().takes(*perturbation) ? &*perturbation : nullptr;
    }
    /// Gives the sweep that applies, since only a curve sweeps out a surface.
    Sweep sweepInForce() const {
        return properties.sweep != Sweep::None && method().makesCurve() ? properties.sweep : Sweep::None;
    }
    /// A surface of revolution needs no space of its own: it is shown beside its flat profile.
    bool needsSpace() const { return points.spatial || sweepInForce() == Sweep::Tube; }
    /// Gives the function that the points are samples of, or null if there is none.
    const Sampling* function() const {
        return sample && sample->function && !points.times.empty() ? &*sample->function : nullptr;
    }
    const Formula* formula() const { return function() ? &function()->formula : nullptr; }
    /// A flat rational curve can be shown as the projection of a curve in space.
    bool canBeProjected() const {
        return !points.spatial && method().has(Rational) && method().makesCurve() &&
               properties.sweep == Sweep::None;
    }
    bool showsProjection() const { return overlays.contains(overlay::projection) && !hidden && canBeProjected(); }
    /// Gives the pinned curves as they are drawn.
    std::vector<Settings> pinnedCurves() const {
        std::vector<Settings> curves = pinned;
        for (std::size_t i = 0; properties.sharedParameters && i < curves.size(); ++i) {
            curves[i].spacing = settings.spacing;
            curves[i].alpha = settings.alpha;
        }
        return curves;
    }
    bool operator==(const Object&) const = default;
};

} // namespace batten
