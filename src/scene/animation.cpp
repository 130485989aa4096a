#include "scene/animation.h"

#include <numbers>

namespace batten {
namespace {

/// Gives the arc length that the point travels by, or null if it travels by t.
const ArcLength* lengthTravelled(const Scene& scene, const Study& study) {
    if (!scene.active().properties.constantSpeed || !study.fit() || !canTravelByLength(study.fit()->curve))
        return nullptr;
    const ArcLength& length = study.curve()->arcLength();
    return std::isnormal(length.total()) ? &length : nullptr;
}

double ViewState::*playedCursor(const Study& study) {
    return study.visit([](const auto& own) { return own.playedCursor; });
}

} // namespace

double secondsPerLoop(Animation animation) {
    return animation == Animation::Wiggle ? 2.4 : 7.2;
}

Scene animated(Scene scene, const Study& study, Animation animation, double phase) {
    if (animation == Animation::Wiggle && scene.active().perturbation) {
        // Skips zero, where the amplification would blink out, and the rounding noise of cos(π/2).
        const double swing = std::cos(2 * std::numbers::pi * phase);
        scene.active().perturbation->offset *= std::copysign(std::max(std::abs(swing), 0.01), swing);
    }
    if (animation == Animation::Travel)
        scene.viewState.*playedCursor(study) = cursorAtPhase(scene, study, phase);
    if (std::optional<View>& view = scene.viewState.view; animation == Animation::Turn && view)
        view->yaw = std::remainder(view->yaw + 360 * phase, 360);
    return scene;
}

double cursorAtPhase(const Scene& scene, const Study& study, double phase) {
    const ArcLength* length = lengthTravelled(scene, study);
    if (!length)
        return phase;
    return std::clamp(study.fit()->curve.fractionAt(length->timeAt(phase * length->total())), 0.0, 1.0);
}

double travelPhase(const Scene& scene, const Study& study) {
    const ArcLength* length = lengthTravelled(scene, study);
    if (!length)
        return scene.viewState.*playedCursor(study);
    return length->lengthAt(study.fit()->curve.cursorAt(scene.viewState.cursor)) / length->total();
}

} // namespace batten
