#pragma once

#include "scene/study.h"

namespace batten {

/// Space plays one of these: the point at t travels along the shape, the nudge wiggles, or the view turns.
enum class Animation { None, Travel, Wiggle, Turn };

double secondsPerLoop(Animation animation);

/// Gives the scene at a phase in [0, 1] of an animation's loop.
Scene animated(Scene scene, const Study& study, Animation animation, double phase);

/// Constant speed needs the arc length again after every edit, which takes too long past some thousand pieces.
inline bool canTravelByLength(const Curve& curve) {
    return curve.pieceCount() <= 5000;
}

/// The point travels evenly in t, or at constant speed along the curve. These two go from its phase to the scene's
/// cursor, and back.
double cursorAtPhase(const Scene& scene, const Study& study, double phase);
double travelPhase(const Scene& scene, const Study& study);

} // namespace batten
