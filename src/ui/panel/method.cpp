#include "ui/panel/sections.h"

namespace batten {
namespace {

void otherMethods(Ui& ui, const Method& current) {
    const std::span<const Method> others = methods().subspan(mainModeCount);
    if (!beginCombo(ui, "More",
                    &current < others.data() ? fmt::format("{} methods", others.size())
                                             : std::string(current.title)))
        return;
    std::string_view family;
    for (const Method& method : others) {
        if (std::exchange(family, method.family) != family)
            text(family, ui.theme().muted);
        ImGui::Indent(ui.pixels(12));
        if (option(ui, method.title, &method == &current))
            ui.attempt([&] { ui.work.switchMethod(method.name, ui.canvas.camera); });
        ImGui::Unindent(ui.pixels(12));
    }
    ImGui::EndCombo();
}

/// Three of the parameter rules are values of α, so its slider chooses among them too.
void alphaSlider(Ui& ui, const Setting& setting) {
    Settings& settings = ui.object().settings;
    const NumberRange::Slide slide = std::get<NumberRange>(setting.range).slide;
    double alpha = settings.chordExponent().value_or(0);
    const bool offered = settings.spacing == Spacing::Alpha ||
                         (setting.offered == Offered::BesideMethod && settings.chordExponent());
    if (!offered || !slider(ui, {std::string(setting.label), slide.low, slide.high, slide.step}, alpha))
        return;
    settings.alpha = alpha;
    settings.spacing = alpha == 0     ? Spacing::Uniform
                       : alpha == 0.5 ? Spacing::Centripetal
                       : alpha == 1   ? Spacing::Chord
                                      : Spacing::Alpha;
}

} // namespace

void methodSection(Ui& ui) {
    if (!section(ui, Section::Method, true))
        return;
    const Method& current = ui.object().method();
    const float width = shareOfRow(2);
    for (std::size_t i = 0; i < mainModeCount; ++i) {
        if (i % 2 == 1)
            ImGui::SameLine();
        if (choice(ui, methods()[i].title, &methods()[i] == &current, width))
            ui.work.switchMethod(methods()[i].name, ui.canvas.camera);
    }
    otherMethods(ui, current);
    for (const Setting& setting : ui.object().method().settings) {
        if (setting.name == alphaSetting.name)
            alphaSlider(ui, setting);
        else if (setting.offered == Offered::BesideMethod)
            settingControl(ui, setting);
    }
}

} // namespace batten
