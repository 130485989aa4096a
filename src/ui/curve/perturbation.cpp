#include "figure/numbers.h"
#include "scene/curve/edits.h"
#include "ui/commands.h"
#include "ui/curve/sections.h"

namespace batten {
namespace {

/// Logarithmic on either side of zero, over five decades up to `largest`.
void nudgeSlider(Ui& ui, int axis, double largest) {
    constexpr double decades = 5, deadZone = 0.06;
    double& nudge = ui.object().perturbation->offset[axis];
    double place =
        nudge == 0
            ? 0
            : std::copysign(
                  std::max(blend(1.0, deadZone, std::log10(largest / std::abs(nudge)) / decades), deadZone), nudge);
    const std::string label = fmt::format("Δ{}", "xyz"[axis]);
    if (!slider(ui, {label, rounded(nudge), -1, 1, 0.04, axis == 0 ? Animation::Wiggle : Animation::None}, place))
        return;
    const double size = largest * std::pow(10, -decades * (1 - std::abs(place)) / (1 - deadZone));
    const double digit = std::pow(10, std::floor(std::log10(size)));
    const double tidy =
        size < 2 * digit ? std::round(2 * size / digit) * digit / 2 : std::round(size / digit) * digit;
    nudge = std::abs(place) < deadZone ? 0 : std::copysign(tidy, place);
}

void offerPerturbation(Ui& ui) {
    if (choice(ui, "Semicircle demo", false, shareOfRow(1)))
        perturbationDemo(ui);
    tooltip(ui, "Sixteen points on a semicircle, one moved by 0.002. Undo brings your points back.");
    const bool isSurface = ui.work.study().as<SurfaceStudy>() && ui.work.study().hasShape();
    if ((!ui.work.fit() && !isSurface) || !quietButton(ui, "Nudge one of these points", ui.theme().blue))
        return;
    if (isSurface) { // large enough to be seen, since a surface amplifies nothing
        const double lift = 100 * largestComponent(ui.work.study().points().resolution());
        const std::size_t row = ui.scene().outlook.selected.value_or(ui.object().points.size() / 2);
        startPerturbation(ui.scene(), {row, ui.object().points.spatial ? Vec(0, 0, lift) : Vec(0, lift, 0)});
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
    sampleCountSlider(ui);
    const Fit* fit = ui.work.fit();
    if (int index = int(object.perturbation->index);
        slider(ui, "Moved point", index, 0, int(fit ? fit->knots.size() : object.points.size()) - 1))
        object.perturbation->index = std::size_t(index);
    const Vec largest = 250.0 * ui.work.study().points().resolution();
    for (int axis = 0; axis < object.points.dimensions(); ++axis)
        nudgeSlider(ui, axis, largest[axis]);
    overlayCheckbox(ui, Overlay::Undisturbed);

    overlayCheckbox(ui, Overlay::Band);
    overlayCheckbox(ui, Overlay::Raw);
    if (scene.sections.empty() && quietButton(ui, "Remove the nudge", ui.theme().blue)) {
        object.perturbation.reset();
        showWorking(scene);
    }
}

} // namespace batten
