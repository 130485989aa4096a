#include "curves/methods/b_spline.h"
#include "io/text.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "ui/curve/spline.h"
#include "ui/panel/sections.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

NumberList parseKnots(std::string_view text) {
    constexpr std::string_view between = ",; \t[](){}";
    NumberList knots;
    for (std::size_t at = 0; (at = text.find_first_not_of(between, at)) != std::string_view::npos;) {
        const std::string_view word = text.substr(at, text.find_first_of(between, at) - at);
        const std::optional<double> value = parseNumber(word);
        if (!value)
            fail("The knot \"{}\" is not a number.", clipped(word, 40));
        knots.append(*value);
        at += word.size();
    }
    return knots;
}

/// What is typed takes effect when the field is left. Knots that are not changed keep every digit.
void knotField(Ui& ui) {
    constexpr std::size_t mostTyped = 120;
    const BSpline* spline = ui.work.fit() ? ui.work.fit()->ownSpline() : nullptr;
    if (spline && std::size_t(spline->knots.size()) > mostTyped)
        return;
    const NumberList knots = spline ? spline->knots.toList() : listedKnots(ui.object().settings);
    if (knots.empty() || knots.size() > mostTyped)
        return;
    if (std::string typed = fmt::format("{}", fmt::join(knots.toVector(), ", "));
        textField(ui, "knots", "", typed, -1))
        ui.typed = typed;
    if (ImGui::IsItemDeactivatedAfterEdit() && ui.input.pressed != Chord{Escape})
        ui.attempt([&] { setKnots(ui.scene(), parseKnots(ui.typed)); });
    tooltip(ui, "The knots. Type others, and press Enter.");
}

} // namespace

void knotControls(Ui& ui) {
    if (!ui.object().method().handles.has(Handle::Knots))
        return;
    knotField(ui);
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
    if (const std::optional<double> ratio = weightSlider(ui, *row, fmt::format("Weight w_{{{}}}", *row))) {
        const double weight = tidyWeight(*fit, *row, usualWeight(ui.object().points) * *ratio, 1.05);
        ui.attempt([&] { setWeight(ui.scene(), fit, *row, weight); });
    }
}

} // namespace batten
