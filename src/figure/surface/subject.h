#pragma once

#include "figure/drawing/numbers.h"
#include "figure/surface/shared.h"

/// The layers and overlays of an active surface share these.
namespace batten {

/// Draws what a nudge does. It needs a surface with a nudge.
void drawNudge(Stage& stage, const SurfaceStudy& study, const Rect& frame);

/// Adds the surfaces of the overlay `coons`. It needs a surface.
void addCoonsParts(Stage& stage, const SurfaceStudy& study);

/// Names a point by its row and column in its net.
std::string controlName(const Object& object, const SurfaceStudy& study, std::size_t row);

inline bool isSurface(const Object& object) {
    return std::holds_alternative<SurfaceRule>(object.method().makes);
}

/// Calls `Draw` once there is a surface.
template <auto Draw>
void onSurface(Stage& stage) {
    if (stage.subject.study.surface())
        Draw(stage, *stage.subject.study.as<SurfaceStudy>());
}

} // namespace batten
