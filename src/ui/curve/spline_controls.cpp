#include "curves/methods/b_spline.h"
#include "curves/support/number.h"
#include "figure/numbers.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "ui/curve/spline.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

constexpr std::size_t mostKnotsInField = 120;

} // namespace

void knotField(Ui& ui, const Setting& which, const NumberList& knots) {
    std::string list;
    for (std::size_t i = 0; i < knots.size() && knots.size() <= mostKnotsInField; ++i)
        list += (i > 0 ? ", " : "") + forEditing(knots[i]);
    entryField(
        ui,
        {std::string(which.name).c_str(), list,
         knots.size() > mostKnotsInField ? fmt::format("{} knots", knots.size()) : ""},
        [&](const std::string& typed) { setKnots(ui.scene(), which, NumberList(requireNumbers(typed, true))); });
    if (ui.drafts.empty())
        tooltip(ui, list + "\nType other knots, and press Enter.");
}

void knotControls(Ui& ui) {
    if (!ui.object().method().handles.has(Handle::Knots))
        return;
    const BSpline* spline = ui.work.fit() ? ui.work.fit()->ownSpline() : nullptr;
    if (!spline || std::size_t(spline->knots.size()) <= mostKnotsInField)
        if (const NumberList knots = spline ? spline->knots.toList() : listedKnots(ui.object().settings);
            !knots.empty())
            knotField(ui, knotsSetting, knots);
    if (!ui.work.fit() || !ui.work.fit()->curve.spline())
        return;
    const float width = shareOfRow(2);
    if (choice(ui, "Insert at t", false, width))
        ui.attempt([&] { insertKnotAtCursor(ui); });
    ImGui::SameLine();
    if (choice(ui, "Refine", false, width))
        ui.attempt([&] { refineSpline(ui); });
    tooltip(ui, "Insert a knot in the middle of every span");
}

void weightControl(Ui& ui) {
    const std::optional<std::size_t> row = ui.scene().outlook.selected;
    const Fit* fit = ui.work.study().undisturbed();
    if (!row || !fit || !fit->method->handles.has(Handle::Weights))
        return;
    const auto tidy = [&](double weight) { return tidyWeight(*fit, *row, weight, 1.05); };
    if (const std::optional<double> weight = weightSlider(ui, *row, fmt::format("Weight w_{{{}}}", *row), tidy))
        ui.attempt([&] { setWeight(ui.scene(), fit, *row, *weight); });
}

} // namespace batten
