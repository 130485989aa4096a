// The settings of the current method, and of the selected point.

#include "curves/support/limits.h"
#include "figure/numbers.h"
#include "scene/conversions.h"
#include "scene/edits.h"
#include "scene/handles.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

void degreeSlider(Ui& ui, const Method& method) {
    Scene& scene = ui.scene();
    const Fit* fit = ui.work.fit();
    const int byCount = std::clamp(int(scene.points.size()) - 1, 1, limits::fitDegree);
    if (!method.has(Approximates)) {
        slider(ui, "Degree of each piece", scene.curve.degree, 1, std::min(byCount, 12));
        return;
    }
    int highest = fit ? highestFitDegree(fit->knots) : 0;
    try {
        if (!fit)
            highest = highestFitDegree(
                fitCurve(scene.points, {scene.curve.method, scene.curve.spacing, scene.curve.alpha, false, 0})
                    .knots);
    } catch (const Error&) {
        return; // the canvas says what is wrong, and no degree would mend it
    }
    slider(ui, "Degree", scene.curve.degree, 0, highest);
    if (ui.work.fit())
        richText(ui, "RMS error " + rounded(ui.work.study().rootMeanSquare()), ui.theme().muted);
}

void tensionSliders(Ui& ui, const Method& method) {
    Scene& scene = ui.scene();
    const bool all = method.has(UsesBias);
    const std::optional<std::size_t> row = all ? scene.outlook.selected : std::nullopt;
    if (row)
        checkbox(ui, fmt::format("For point {} only", *row), ui.shapesOnePoint);
    const bool own = row && ui.shapesOnePoint;
    const std::array<std::pair<const char*, double*>, 3> settings{
        {{all ? "Tension T" : "Tension c", &scene.curve.tension},
         {"Continuity C", &scene.curve.continuity},
         {"Bias B", &scene.curve.bias}}};
    for (int k = 0; k < (all ? 3 : 1); ++k) {
        const auto [label, setting] = settings[std::size_t(k)];
        Vec extra = own ? scene.points.shapes.valueOr(*row, Vec(0)) : Vec(0);
        double value = *setting + extra[k];
        if (!slider(ui, {label, withDecimals(value, 2), -1, 1, 0.05}, value))
            continue;
        if (!own) {
            *setting = value;
            continue;
        }
        if (scene.points.shapes.empty())
            scene.points.shapes = SharedArray<Vec>(scene.points.size(), Vec(0));
        extra[k] = value - *setting;
        scene.points.shapes.set(*row, extra);
        scene.sample.reset();
    }
    richText(ui, method.formula, ui.theme().muted);
}

void endControls(Ui& ui, const Method& method) {
    Scene& scene = ui.scene();
    const std::optional<Ends> current = usableSettings(scene.curve).ends;
    if (current && beginCombo(ui, "Ends", entryFor(endsNames, *current).title)) {
        for (const Ends ends : method.ends)
            if (option(ui, entryFor(endsNames, ends).title, ends == current))
                chooseEnds(scene, ui.work.study().undisturbed(), ends);
        ImGui::EndCombo();
    }
    if (method.has(Closable) && (method.has(ControlPoints) || scene.curve.chordExponent()))
        checkbox(ui, "Closed", scene.curve.closed);
}

void linkControl(Ui& ui) {
    Scene& scene = ui.scene();
    const std::optional<std::size_t> row = scene.outlook.selected;
    if (!row || !hasLink(scene, *row) || !ui.work.fit())
        return;
    const Link current = linkAt(scene, *row);
    if (!beginCombo(ui, "Handles", entryFor(linkNames, current).title))
        return;
    for (const auto& entry : linkNames)
        if (option(ui, entry.title, entry.value == current))
            setLink(scene, *ui.work.study().undisturbed(), *row, entry.value);
    ImGui::EndCombo();
}

/// Every way of laying the points out in rows.
void gridControl(Ui& ui) {
    CurveSettings& curve = ui.scene().curve;
    if (!beginCombo(ui, "Grid", fmt::format("{} × {}", curve.gridRows, curve.gridColumns)))
        return;
    const int count = int(ui.scene().points.size());
    for (int rows = 2; rows <= count / 2; ++rows) {
        if (count % rows == 0 &&
            option(ui, fmt::format("{} rows of {}", rows, count / rows), rows == curve.gridRows)) {
            curve.gridRows = rows;
            curve.gridColumns = count / rows;
        }
    }
    ImGui::EndCombo();
}

void bezierButtons(Ui& ui) {
    if (!ui.work.fit() || ui.work.fit()->knots.size() < 2)
        return;
    const Curve curve = ui.work.fit()->curve;
    const float width = shareOfRow(2);
    if (choice(ui, "Split at t", false, width))
        ui.attempt([&] { splitAt(ui.scene(), curve, curve.timeAt(ui.scene().outlook.cursor)); });
    ImGui::SameLine();
    if (choice(ui, "Raise degree", false, width))
        ui.attempt([&] { elevate(ui.scene(), curve); });
}

} // namespace

void shapeSection(Ui& ui) {
    const Method& method = methodNamed(ui.scene().curve.method);
    if (!method.has(UsesDegree | Closable | ControlPoints | UsesGrid) ||
        !section(ui, Section::Shape,
                 method.has(UsesDegree | UsesTension | ControlPoints | SolvesTangents | UsesGrid) ||
                     (method.has(UsesTangents) && ui.scene().outlook.selected)))
        return;
    if (method.has(UsesDegree))
        degreeSlider(ui, method);
    if (method.has(UsesTension))
        tensionSliders(ui, method);
    if (method.has(UsesGrid))
        gridControl(ui);
    endControls(ui, method);
    linkControl(ui);
    if (method.has(ControlPoints))
        bezierButtons(ui);
}

} // namespace batten
