// Generated data.

#include "curves/support/rounding.h"
#include "scene/curve/function_edits.h"
#include "scene/editing/edits.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

void resample(Workspace& work, const Sample& wanted) {
    work.attempt([&] {
        work.object().sample = wanted;
        regenerate(work.scene());
    });
}

} // namespace

void sampleCountSlider(Toolkit& kit, Workspace& work) {
    const std::optional<Sample> sample = work.object().sample;
    if (!sample)
        return;
    const PresetName& shape = entryFor(presetNames, sample->preset);
    const int most = sample->function && sample->isGrid() ? mostNodesEachWay : shape.most;
    if (Sample wanted = *sample;
        shape.most > shape.fewest &&
        slider(kit, {"count", sample->isGrid() ? "Points a side" : "Points"}, wanted.count, shape.fewest,
               sample->function ? std::max(sample->count, mostOnSlider) : shape.most, "", most))
        resample(work, wanted);
}

void dataSection(Ui& ui) {
    if (!section(ui, Section::Data, false))
        return;
    const std::optional<Sample> sample = ui.object().sample;
    if (const Group list = dropDown(ui.kit, {"sample", "Sample"},
                                    sample ? entryFor(presetNames, sample->preset).title : "Your points")) {
        for (const PresetName& entry : presetNames) {
            if (option(ui.kit, {entry.name, entry.title}, sample && sample->preset == entry.value)) {
                ui.work.glide();
                ui.work.attempt([&] {
                    makeWayForPoints(ui);
                    if (entry.value == Preset::Function)
                        typeFunction(ui);
                    else if (entry.value == Preset::Runge)
                        chooseFunction(ui.scene(), {Formula(std::string(rungeFormula))}, entry.usualCount);
                    else
                        chooseSample(ui.scene(), entry.value);
                });
                break;
            }
        }
    }
    Scene& scene = ui.scene();
    Object& object = scene.active();
    if (bool spatial = object.points.spatial; checkbox(ui.kit, {"spatial", "Points in space (3D)"}, spatial))
        setSpatial(scene, spatial);
    if (!object.sample)
        return;
    if (!object.nudge() && !sampledFunction(object))
        sampleCountSlider(ui.kit, ui.work);
    // The slider follows the square root, which leaves room for small amounts.
    const Slider noise{.low = 0,
                       .high = 0.4,
                       .step = 0.01,
                       .placeOf = [](double value) { return std::sqrt(value); },
                       .valueAt = [](double root) { return roundedTo(root * root, 4); },
                       .typable = Vec2(0, 1e6)};
    Sample wanted = *object.sample;
    const bool noisier = slider(ui.kit, {"noise", "Noise, at most"}, noise, wanted.noise);
    if ((wanted.noise > 0 && slider(ui.kit, {"seed", "Seed"}, wanted.seed, 1, 20, "", 1'000'000)) || noisier)
        resample(ui.work, wanted);
}

} // namespace batten
