// Generated data.

#include "curves/support/rounding.h"
#include "scene/curve/function_edits.h"
#include "scene/edits.h"
#include "ui/panel/sections.h"

namespace batten {

void sampleCountSlider(Ui& ui) {
    const std::optional<Sample> sample = ui.object().sample;
    if (!sample)
        return;
    const ShapeName& shape = entryFor(shapeNames, sample->shape);
    if (int count = sample->count;
        shape.most > shape.fewest &&
        slider(ui, isGridded(sample->shape) ? "Points a side" : "Points", count, shape.fewest,
               sample->function ? std::max(count, mostOnSlider) : shape.most, "", shape.most))
        ui.attempt([&] {
            ui.object().sample->count = count;
            regenerate(ui.scene());
        });
}

void dataSection(Ui& ui) {
    if (!section(ui, Section::Data, false))
        return;
    const std::optional<Sample> sample = ui.object().sample;
    if (beginCombo(ui, "Sample", sample ? entryFor(shapeNames, sample->shape).title : "Your points")) {
        for (const ShapeName& entry : shapeNames) {
            if (option(ui, entry.title, sample && sample->shape == entry.value)) {
                ui.work.glide();
                ui.attempt([&] {
                    makeWayForPoints(ui);
                    if (entry.value == Shape::Function)
                        typeFunction(ui);
                    else if (entry.value == Shape::Runge)
                        chooseFunction(ui.scene(), {Formula(std::string(rungeFormula))}, entry.usualCount);
                    else
                        chooseSample(ui.scene(), entry.value);
                });
                break;
            }
        }
        ImGui::EndCombo();
    }
    Scene& scene = ui.scene();
    Object& object = scene.active();
    if (bool spatial = object.points.spatial; checkbox(ui, "Points in space (3D)", spatial))
        setSpatial(scene, spatial);
    if (!object.sample)
        return;
    if (!object.nudge() && !object.function())
        sampleCountSlider(ui);
    // The slider follows the square root, which leaves room for small amounts.
    const Slider noise{.label = "Noise, at most",
                       .low = 0,
                       .high = 0.4,
                       .step = 0.01,
                       .placeOf = [](double value) { return std::sqrt(value); },
                       .valueAt = [](double root) { return roundedTo(root * root, 4); },
                       .typable = Vec2(0, 1e6)};
    Sample wanted = *object.sample;
    const bool noisier = slider(ui, noise, wanted.noise);
    if ((wanted.noise > 0 && slider(ui, "Seed", wanted.seed, 1, 20, "", 1'000'000)) || noisier)
        ui.attempt([&] {
            ui.object().sample = wanted;
            regenerate(scene);
        });
}

} // namespace batten
