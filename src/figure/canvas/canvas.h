#pragma once

#include "figure/subject.h"

namespace batten {

struct CanvasOptions {
    /// Takes the place of the scene's own view.
    std::optional<View> view;
    /// Maps the view onto the whole rectangle, with the heading on top of it.
    bool edgeToEdge = false;
    bool heading = true;
    /// False for a thumbnail.
    bool words = true;
    /// The curve alone, black on white.
    bool bare = false;
    /// Points of the heading's width that are left free, on the right.
    double headingInset = 0;
    /// The caption gets at least the room that this would, so that the picture holds still when its words change.
    std::string roomFor;
};

struct Canvas {
    Drawing drawing;
    Camera camera;
    View view;
};

Canvas drawCanvas(const Subject& subject, const Rect& rect, const CanvasOptions& options = {});

/// A view that holds the points and what is shown with them. It keeps the angles of `like`.
View framing(const Scene& scene, const Study& study, View like = {});

/// False where the method computes its points, so that only the first can be dragged.
bool pointsAreHandles(const Scene& scene);

/// The row of the point nearest to a pixel, within `radius`. Unlike hotspots, this finds points that were thinned
/// out.
std::optional<std::size_t> nearestPoint(const Subject& subject, const Camera& camera, const Vec2& pixel,
                                        double radius);

/// An arrow is its vector times this: the mean step for a tangent, so that its length is that of a typical chord.
double arrowScale(const Scene& scene, const Fit& fit, Focus::Kind kind);

/// Where a Bézier point, or the end of an arrow, is.
Vec handlePosition(const Scene& scene, const Fit& fit, const Focus& handle);

} // namespace batten
