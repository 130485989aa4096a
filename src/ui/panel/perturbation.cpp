#include "curves/support/rounding.h"
#include "scene/curve/edits.h"
#include "ui/commands/commands.h"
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

/// Of the selected point, or else the middle one of the net. It is large, since a surface amplifies nothing.
Perturbation firstNudge(const Scene& scene, const SurfaceStudy& study) {
    const Net net = study.nets().netOf(study.skin()->cursor(scene.outlook).patch);
    const std::size_t middle = net.indexOf(0, net.along(1).pointCount() / 2, net.columns() / 2);
    const double lift = roundedTo(100 * largestComponent(study.resolution()), 1);
    return {scene.outlook.selected.value_or(middle),
            scene.active().points.spatial ? Vec(0, 0, lift) : Vec(0, lift, 0)};
}

void offerPerturbation(Ui& ui) {
    if (button(ui.kit, {"demo", "Semicircle demo"}, shareOfRow(1)))
        perturbationDemo(ui);
    tooltip(ui.kit, "Sixteen points on a semicircle, one moved by 0.002. Undo brings your points back.");
    const auto* surface = ui.work.study().as<SurfaceStudy>();
    if (!ui.work.study().hasShape() && !ui.work.fit())
        return;
    if (!canBeNudged(ui.object().method()) ||
        !flatButton(ui.kit, {"nudge", "Nudge one of these points"}, ui.theme().blue))
        return;
    if (surface) {
        startPerturbation(ui.scene(), firstNudge(ui.scene(), *surface));
        return;
    }
    const Knots& knots = ui.work.fit()->knots;
    const std::size_t knot =
        knots.knotOf(ui.scene().outlook.selected.value_or(ui.object().points.size())).value_or(knots.size() / 2);
    // A graph's x is its t, which a nudge keeps.
    const Vec way = ui.object().settings.spacing == Spacing::X ? Vec(0, 1, 0) : Vec(1, 0, 0);
    startPerturbation(ui.scene(), {knot, way * ui.work.study().points().resolution()});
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
        slider(ui.kit, {"point", "Moved point"}, index, 0, int(fit ? fit->knots.size() : object.points.size()) - 1))
        object.perturbation->index = std::size_t(index);
    const Vec largest = 250.0 * ui.work.study().points().resolution();
    for (int axis = 0; axis < object.points.dimensions(); ++axis)
        nudgeSlider(ui.kit, ui.work, axis, largest[axis]);
    overlayCheckbox(ui, Overlay::Undisturbed);
    overlayCheckbox(ui, Overlay::Band);
    overlayCheckbox(ui, Overlay::Raw);
    if (scene.sections.empty() && flatButton(ui.kit, {"remove", "Remove the nudge"}, ui.theme().blue)) {
        object.perturbation.reset();
        showWorking(scene);
    }
}

} // namespace batten
