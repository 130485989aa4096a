#include "scene/animation.h"

#include <numbers>

namespace batten {

Animation animationOf(const Scene& scene) {
    return scene.perturbation && !scene.shows(Overlay::Construction) ? Animation::Wiggle : Animation::Sweep;
}

double secondsPerLoop(Animation animation) {
    return animation == Animation::Wiggle ? 2.4 : 7.2;
}

Scene animated(Scene scene, const Study&, Animation animation, double phase) {
    if (animation == Animation::Wiggle && scene.perturbation)
        scene.perturbation->offset *= std::cos(2 * std::numbers::pi * phase);
    if (animation == Animation::Sweep)
        scene.outlook.cursor = phase;
    return scene;
}

double sweepPhase(const Scene& scene, const Study&) {
    return scene.outlook.cursor;
}

} // namespace batten
