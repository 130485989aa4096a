// Generated data, and curves pinned for comparison.

#include "curves/support/limits.h"
#include "figure/captions.h"
#include "figure/numbers.h"
#include "scene/edits.h"
#include "ui/panel/sections.h"

namespace batten {

void sampleCountSlider(Ui& ui) {
    std::optional<Sample>& sample = ui.scene().sample;
    if (!sample)
        return;
    const ShapeName& shape = entryFor(shapeNames, sample->shape);
    if (shape.most > shape.fewest && slider(ui, sample->shape == Shape::Hills ? "Points a side" : "Points",
                                            sample->count, shape.fewest, shape.most))
        regenerate(ui.scene());
}

void dataSection(Ui& ui) {
    if (!section(ui, Section::Data, false))
        return;
    const std::optional<Sample> sample = ui.scene().sample;
    if (beginCombo(ui, "Sample", sample ? entryFor(shapeNames, sample->shape).title : "Your points")) {
        for (const ShapeName& entry : shapeNames) {
            if (option(ui, entry.title, sample && sample->shape == entry.value)) {
                ui.work.glide();
                makeWayForPoints(ui);
                chooseSample(ui.scene(), entry.value);
                break;
            }
        }
        ImGui::EndCombo();
    }
    Scene& scene = ui.scene();
    if (bool spatial = scene.points.spatial; checkbox(ui, "Points in space (3D)", spatial))
        setSpatial(scene, spatial);
    if (!scene.sample)
        return;
    if (!scene.perturbation)
        sampleCountSlider(ui);
    // The slider follows the square root, which leaves room for small amounts.
    if (double root = std::sqrt(scene.sample->noise);
        slider(ui, {"Noise, at most", rounded(scene.sample->noise, 2), 0, 0.4, 0.01}, root)) {
        scene.sample->noise = root * root;
        regenerate(scene);
    }
    if (scene.sample->noise > 0 && slider(ui, "Seed", scene.sample->seed, 1, 20))
        regenerate(scene);
}

void compareSection(Ui& ui) {
    Scene& scene = ui.scene();
    const Method& method = methodNamed(scene.curve.method);
    if (method.has(UsesGrid) || !section(ui, Section::Compare, !scene.pinned.empty()))
        return;
    std::vector<CurveSettings> all = scene.pinnedCurves();
    all.push_back(scene.curve);
    for (std::size_t i = 0; i < scene.pinned.size(); ++i) {
        ImGui::PushID(int(i));
        if (quietButton(ui, describe(all[i], all), ui.theme().lettering(ui.theme().series(i)),
                        std::max(ImGui::GetContentRegionAvail().x - ui.pixels(32), 1.0F)))
            scene.pinned[i] = std::exchange(scene.curve, all[i]);
        tooltip(ui, "Swap with the live curve, to change its settings");
        ImGui::SameLine(0, 0);
        if (quietButton(ui, "×", ui.theme().muted))
            scene.pinned.erase(scene.pinned.begin() + std::ptrdiff_t(i));
        ImGui::PopID();
    }
    if (bool shared = scene.sharedParameters;
        !scene.pinned.empty() && checkbox(ui, "Same parameters for all", shared)) {
        scene.pinned = scene.pinnedCurves();
        scene.sharedParameters = shared;
    }
    if (scene.pinned.size() < limits::pinned && choice(ui, "Pin this curve", false, shareOfRow(1)))
        scene.pinned.push_back(scene.curve);
    if (!method.has(ControlPoints) && choice(ui, "Uniform, centripetal, chord", false, shareOfRow(1)))
        compareSpacings(scene);
}

} // namespace batten
