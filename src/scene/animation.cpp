#include "scene/animation.h"

#include <numbers>

namespace batten {
namespace {

bool travelsByLength(const Scene& scene, const Study& study) {
    return scene.constantSpeed && study.fit() && canTravelByLength(study.fit()->curve) &&
           std::isnormal(study.arcLength().total());
}

} // namespace

Animation animationOf(const Scene& scene) {
    return scene.perturbation && !scene.shows(Overlay::Construction) && !scene.shows(Overlay::Marks) &&
                   !scene.shows(Overlay::Ride)
               ? Animation::Wiggle
               : Animation::Sweep;
}

double secondsPerLoop(Animation animation) {
    return animation == Animation::Wiggle ? 2.4 : 7.2;
}

Scene animated(Scene scene, const Study& study, Animation animation, double phase) {
    if (animation == Animation::Wiggle && scene.perturbation) {
        // Skips zero, where the amplification would blink out, and the rounding noise of cos(π/2).
        const double swing = std::cos(2 * std::numbers::pi * phase);
        scene.perturbation->offset *= std::copysign(std::max(std::abs(swing), 0.01), swing);
    }
    if (animation == Animation::Sweep)
        scene.outlook.cursor = cursorAtPhase(scene, study, phase);
    return scene;
}

double cursorAtPhase(const Scene& scene, const Study& study, double phase) {
    if (!travelsByLength(scene, study))
        return phase;
    return std::clamp(study.fit()->curve.fractionAt(study.arcLength().timeAt(phase * study.arcLength().total())),
                      0.0, 1.0);
}

double sweepPhase(const Scene& scene, const Study& study) {
    if (!travelsByLength(scene, study))
        return scene.outlook.cursor;
    return study.arcLength().lengthAt(study.fit()->curve.timeAt(scene.outlook.cursor)) / study.arcLength().total();
}

} // namespace batten
