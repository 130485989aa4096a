#include "scene/animation.h"

#include <numbers>

namespace batten {
namespace {

/// Null if the sweep goes by t.
const ArcLength* lengthTravelled(const Scene& scene, const Study& study) {
    if (!scene.active().constantSpeed || !study.fit() || !canTravelByLength(study.fit()->curve))
        return nullptr;
    const ArcLength& length = study.as<CurveStudy>()->arcLength();
    return std::isnormal(length.total()) ? &length : nullptr;
}

/// In a volume it is w that sweeps, and takes the slice with it.
double Outlook::*sweptCursor(const Study& study) {
    return study.as<VolumeStudy>() ? &Outlook::cursorThrough : &Outlook::cursor;
}

} // namespace

Animation animationOf(const Scene& scene) {
    const Object& object = scene.active();
    if (object.nudge() && !scene.shows(Overlay::Construction) && !scene.shows(Overlay::Marks) &&
        !scene.shows(Overlay::Ride))
        return Animation::Wiggle;
    const bool isSolid = !object.method().makesCurve() || object.sweep != Sweep::None;
    return isSolid && !canvasFollowsCursor(scene) ? Animation::Turn : Animation::Sweep;
}

bool canvasFollowsCursor(const Scene& scene) {
    constexpr std::array following{Overlay::Construction, Overlay::ColumnsFirst, Overlay::Slice, Overlay::Circle,
                                   Overlay::Vectors,      Overlay::Marks,        Overlay::Ride};
    const auto isDrawn = [&](Overlay overlay) { return scene.shows(overlay) && offers(scene.active(), overlay); };
    return std::any_of(following.begin(), following.end(), isDrawn) || scene.active().showsProjection();
}

double secondsPerLoop(Animation animation) {
    return animation == Animation::Wiggle ? 2.4 : 7.2;
}

Scene animated(Scene scene, const Study& study, Animation animation, double phase) {
    if (animation == Animation::Wiggle && scene.active().perturbation) {
        // Skips zero, where the amplification would blink out, and the rounding noise of cos(π/2).
        const double swing = std::cos(2 * std::numbers::pi * phase);
        scene.active().perturbation->offset *= std::copysign(std::max(std::abs(swing), 0.01), swing);
    }
    if (animation == Animation::Sweep)
        scene.outlook.*sweptCursor(study) = cursorAtPhase(scene, study, phase);
    if (std::optional<View>& view = scene.outlook.view; animation == Animation::Turn && view)
        view->yaw = std::remainder(view->yaw + 360 * phase, 360);
    return scene;
}

double cursorAtPhase(const Scene& scene, const Study& study, double phase) {
    const ArcLength* length = lengthTravelled(scene, study);
    if (!length)
        return phase;
    return std::clamp(study.fit()->curve.fractionAt(length->timeAt(phase * length->total())), 0.0, 1.0);
}

double sweepPhase(const Scene& scene, const Study& study) {
    const ArcLength* length = lengthTravelled(scene, study);
    if (!length)
        return scene.outlook.*sweptCursor(study);
    return length->lengthAt(study.fit()->curve.cursorAt(scene.outlook.cursor)) / length->total();
}

} // namespace batten
