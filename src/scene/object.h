#pragma once

#include "curves/fitting/method.h"
#include "scene/samples.h"

namespace batten {

/// The surface that a curve sweeps out, if any.
enum class Sweep { None, Revolve, Tube };

inline constexpr auto sweepNames = std::to_array<Named<Sweep>>({
    {Sweep::None, "none", "None"},
    {Sweep::Revolve, "revolve", "Revolve"},
    {Sweep::Tube, "tube", "Tube"},
});

/// Points, the method that makes something of them, and what is shown of its working. The method decides the
/// object's kind. As with settings, what that kind cannot use is kept, so that switching back restores it.
struct Object {
    PointSet points;
    /// The recipe for the points, until they are edited.
    std::optional<Sample> sample;
    Settings settings;
    /// Further curves on the same points, for comparison.
    std::vector<Settings> pinned;
    /// Whether those take the live curve's parameter rule in place of their own.
    bool sharedParameters = false;
    std::optional<Perturbation> perturbation;
    Overlays overlays{Overlay::Construction};
    /// How many columns of the tableau are revealed; empty for all.
    std::optional<int> columns;
    bool constantSpeed = false;
    /// Tangents and accelerations are drawn this many times shorter, and labelled so.
    int arrowDivisor = 1;
    bool hidden = false;
    Sweep sweep = Sweep::None;
    double tubeRadius = 0.1;
    /// The steps along each side of a patch; 0 for as many as the view needs.
    int level = 0;

    const Method& method() const { return methodNamed(settings.method); }
    /// The perturbation, if it applies to this kind of object.
    const Perturbation* nudge() const {
        const bool applies =
            perturbation && (method().makesCurve() ||
                             (perturbation->onSurface && std::holds_alternative<SurfaceRule>(method().makes)));
        return applies ? &*perturbation : nullptr;
    }
    /// Only a curve sweeps.
    Sweep sweepInForce() const { return sweep != Sweep::None && method().makesCurve() ? sweep : Sweep::None; }
    /// A surface of revolution needs no space of its own: it is shown beside its flat profile.
    bool needsSpace() const { return points.spatial || sweepInForce() == Sweep::Tube; }
    /// Null unless the points are samples of one.
    const Sampling* function() const {
        return sample && sample->function && !points.times.empty() ? &*sample->function : nullptr;
    }
    const Formula* formula() const { return function() ? &function()->formula : nullptr; }
    /// Whether a flat rational curve is shown as the projection of a curve in space.
    bool showsProjection() const {
        return overlays.has(Overlay::Projection) && !points.spatial && !hidden && method().has(Rational) &&
               method().makesCurve() && sweep == Sweep::None;
    }
    /// The pinned curves as they are drawn.
    std::vector<Settings> pinnedCurves() const {
        std::vector<Settings> curves = pinned;
        for (std::size_t i = 0; sharedParameters && i < curves.size(); ++i) {
            curves[i].spacing = settings.spacing;
            curves[i].alpha = settings.alpha;
        }
        return curves;
    }
    bool operator==(const Object&) const = default;
};

} // namespace batten
