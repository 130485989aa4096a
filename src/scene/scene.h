#pragma once

#include "scene/annotation.h"
#include "scene/display.h"
#include "scene/lesson/question.h"
#include "scene/object_list.h"

namespace batten {

/// A View says what to look at, whatever the size and shape of the picture.
struct View {
    Vec centre{0};
    /// The reach is half the width and height, in units of x, of a rectangle that is always wholly visible.
    Vec2 reach{3, 2};
    /// A unit of y is drawn this many times longer than a unit of x.
    double stretch = 1;
    /// These angles are in degrees, and are read for points in space only. z is up; a pitch of 90 looks straight
    /// down.
    double yaw = 25;
    double pitch = 25;
    bool perspective = true;
    /// At 1, each axis is scaled by itself so that the rectangle fills the picture. A glide passes through the
    /// values between.
    double fill = 0;

    bool operator==(const View&) const = default;
};

/// As ViewState::stretch, this asks for whatever fills the picture.
constexpr double autoStretch = 0;
constexpr double leastStretch = 1e-50, mostStretch = 1e50;

/// A ViewState is how the user is looking at a scene.
struct ViewState {
    /// With no view, whatever there is gets framed.
    std::optional<View> view;

    /// The cursor is t, as a fraction of its range. On a surface or in a volume, these three are u, v and w.
    double cursor = 0.48;
    double cursorAcross = 0.5;
    double cursorThrough = 0.5;
    /// In a list of patches, u and v are on this one.
    std::size_t patch = 0;
    /// The selection is a point of the active object.
    std::optional<std::size_t> selected;
    PageName page = page::tableau;
    /// The view is fitted with this stretch. With none, it fills the picture where t is x, and otherwise keeps the
    /// axes equal unless they seem to have different units.
    std::optional<double> stretch;
    /// This takes the place of `view` until the reveal, if that might give the answer away.
    std::optional<View> questionView;

    /// Has the scene framed afresh, on both sides of its question.
    void forgetViews() { view = questionView = std::nullopt; }
    bool operator==(const ViewState&) const = default;
};

/// These are shown for the whole scene, and the other overlays for each object.
inline const Overlays sceneOverlays{overlay::labels, overlay::grid, overlay::crossings};

/// A Scene is everything that one picture is made from. It is a plain value, cheap to copy however much it holds.
struct Scene {
    /// If these are empty, the active object's method supplies them.
    std::string title, caption;
    ObjectList objects;
    Overlays overlays{overlay::labels, overlay::grid};
    /// These parts of the panel matter here. If none is listed, all do.
    Sections sections;
    ViewState viewState;
    std::optional<Question> question;
    Annotations annotations;
    /// This is set only in the copy that `asked` makes.
    bool isAsking = false;
    /// This is set only in a copy that is drawn while t travels. The point at t is then drawn, whatever else is.
    bool isTravelling = false;

    bool holdsBack(Held part) const { return isAsking && question->holds.has(part); }
    /// Tells whether nothing that is measured from the curve may be told.
    bool holdsMeasures() const { return holdsBack(Held::Curve) || (isAsking && question->takesNumber()); }

    /// Gives the object that edits, the panel and the inspector apply to, and whose derivation is drawn.
    Object& active() { return objects.active(); }
    const Object& active() const { return objects.active(); }
    bool isSpatial() const { return objects.isSpatial() || active().showsProjection(); }

    /// Tells whether it came from a drawing or a word, as far as can be told.
    bool isDrawing() const { return !objects[0].points.kinds.empty(); }

    bool shows(OverlayName name) const { return overlays.contains(name) || active().overlays.contains(name); }
    void show(OverlayName name, bool on) {
        setShown(sceneOverlays.contains(name) ? overlays : active().overlays, name, on);
    }
    bool operator==(const Scene&) const = default;
};

} // namespace batten
