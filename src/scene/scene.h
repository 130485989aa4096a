#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"
#include "scene/display.h"
#include "scene/samples.h"

namespace batten {

/// What to look at, whatever the size and shape of the picture.
struct View {
    Vec centre{0};
    /// Half the width and height, in units of x, of a rectangle that is always wholly visible.
    Vec2 reach{3, 2};
    /// How many times longer a unit of y is drawn than a unit of x.
    double stretch = 1;
    /// In degrees, and read for points in space only. z is up; a pitch of 90 looks straight down.
    double yaw = 25;
    double pitch = 25;
    bool perspective = true;
    /// At 1, each axis is scaled by itself so that the rectangle fills the picture. A glide passes through the
    /// values between.
    double fill = 0;

    bool operator==(const View&) const = default;
};

/// For Outlook::stretch: whatever fills the picture.
constexpr double autoStretch = 0;
constexpr double leastStretch = 1e-50, mostStretch = 1e50;

/// How the user is looking at a scene. It is saved, but changing it is not an edit.
struct Outlook {
    /// Empty to frame whatever there is.
    std::optional<View> view;
    /// t, as a fraction of its range. On a surface, `cursor` is u and `cursorAcross` is v.
    double cursor = 0.48;
    double cursorAcross = 0.5;
    std::optional<std::size_t> selected;
    Sheet sheet = Sheet::Tableau;
    /// The stretch with which the view is fitted. Empty to fill the picture where t is x, and otherwise to keep
    /// the axes equal unless they seem to have different units.
    std::optional<double> stretch;

    bool operator==(const Outlook&) const = default;
};

/// Everything that one picture is made from. A plain value, cheap to copy however many points it has.
struct Scene {
    /// Empty for the method's own.
    std::string title, caption;
    PointSet points;
    /// The recipe for the points, until they are edited.
    std::optional<Sample> sample;
    CurveSettings curve;
    /// Further curves on the same points, for comparison.
    std::vector<CurveSettings> pinned;
    /// Whether those take the live curve's parameter rule in place of their own.
    bool sharedParameters = false;
    std::optional<Perturbation> perturbation;
    Overlays overlays{Overlay::Construction, Overlay::Labels, Overlay::Grid};
    /// How many columns of the tableau are revealed; empty for all.
    std::optional<int> columns;
    bool constantSpeed = false;
    /// Tangents and accelerations are drawn this many times shorter, and labelled so.
    int arrowDivisor = 1;
    /// The parts of the panel that matter here; none for all.
    Sections sections;
    Outlook outlook;

    bool shows(Overlay overlay) const { return overlays.has(overlay); }
    /// The pinned curves as they are drawn.
    std::vector<CurveSettings> pinnedCurves() const {
        std::vector<CurveSettings> curves = pinned;
        for (std::size_t i = 0; sharedParameters && i < curves.size(); ++i) {
            curves[i].spacing = curve.spacing;
            curves[i].alpha = curve.alpha;
        }
        return curves;
    }
    bool operator==(const Scene&) const = default;
};

} // namespace batten
