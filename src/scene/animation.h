#pragma once

#include "scene/study.h"

namespace batten {

enum class Animation { None, Sweep, Wiggle };

/// The wiggle of the nudge if there is one and no construction to watch, and otherwise the sweep of t.
Animation animationOf(const Scene& scene);

double secondsPerLoop(Animation animation);

/// The scene at a phase in [0, 1] of an animation's loop.
Scene animated(Scene scene, const Study& study, Animation animation, double phase);

/// The phase at which the sweep is at the scene's t.
double sweepPhase(const Scene& scene, const Study& study);

} // namespace batten
