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
    /// The objects alone, black on white.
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

/// A view that holds the objects and what is shown with them. It keeps the angles of `like`.
View framing(const Scene& scene, const Study& study, View like = {});

} // namespace batten
