#include "curves/support/rounding.h"
#include "scene/curve/edits.h"
#include "ui/commands/commands.h"
#include "ui/kinds.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

/// Logarithmic on either side of zero, over five decades up to `largest`.
void nudgeSlider(Toolkit& kit, Workspace& work, int axis, double largest) {
    constexpr double decades = 5, deadZone = 0.06;
    const auto placeOf = [&](double nudge) {
        const double place =
            std::max(blend(1.0, deadZone, std::log10(largest / std::abs(nudge)) / decades), deadZone);
        return nudge == 0 ? 0 : std::copysign(place, nudge);
    };
    const auto nudgeAt = [&](double place) {
        const double size = largest * std::pow(10, -decades * (1 - std::abs(place)) / (1 - deadZone));
        const double digit = std::pow(10, std::floor(std::log10(size)));
        const double tidy =
            size < 2 * digit ? std::round(2 * size / digit) * digit / 2 : std::round(size / digit) * digit;
        return std::abs(place) < deadZone ? 0 : std::copysign(roundedTo(tidy, 2), place);
    };
    Slider own{-1, 1, 0.04, "", {}, placeOf, nudgeAt, Vec2(-limits::magnitude, limits::magnitude)};
    if (axis == 0)
        own.playback = playbackOf(work, Animation::Wiggle);
    const std::string letter(1, "xyz"[axis]);
    if (double nudge = work.object().perturbation->offset[axis]; slider(kit, {letter, "Δ" + letter}, own, nudge))
        work.object().perturbation->offset[axis] = nudge;
}

void offerPerturbation(Ui& ui) {
    if (button(ui.kit, {"demo", "Semicircle demo"}, shareOfRow(1)))
        perturbationDemo(ui);
    tooltip(ui.kit, "Sixteen points on a semicircle, one moved by 0.002. Undo brings your points back.");
    const Study& study = ui.work.study();
    if ((study.hasShape() || study.fit()) && ui.object().method().canBeNudged() &&
        flatButton(ui.kit, {"nudge", "Nudge one of these points"}, ui.theme().blue))
        startPerturbation(ui.scene(), study.visit([&](const auto& own) { return firstNudge(ui.scene(), own); }));
}

} // namespace

void perturbationSection(Ui& ui) {
    Scene& scene = ui.scene();
    Object& object = scene.active();
    if (!section(ui, Section::Perturbation, true))
        return;
    if (!object.nudge()) {
        offerPerturbation(ui);
        return;
    }
    sampleCountSlider(ui.kit, ui.work);
    const Fit* fit = ui.work.fit();
    if (int index = int(object.perturbation->index);
        slider(ui.kit, {"point", "Moved point"}, index, 0, int(fit ? fit->nodes.size() : object.points.size()) - 1))
        object.perturbation->index = std::size_t(index);
    const Vec largest = 250.0 * ui.work.study().points().resolution();
    for (int axis = 0; axis < object.points.dimensions(); ++axis)
        nudgeSlider(ui.kit, ui.work, axis, largest[axis]);
    overlayCheckboxes(ui, Section::Perturbation);
    if (scene.sections.empty() && flatButton(ui.kit, {"remove", "Remove the nudge"}, ui.theme().blue)) {
        object.perturbation.reset();
        showDerivation(scene);
    }
}

} // namespace batten
