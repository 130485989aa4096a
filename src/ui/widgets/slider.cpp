#include "ui/widgets/slider.h"

#include "curves/support/number.h"
#include "curves/support/rounding.h"
#include "figure/numbers.h"

namespace batten {
namespace {

std::string readingOf(const Slider& slider, double value) {
    const double needed = slider.valueAt ? 0 : std::log10(std::abs(value) / (slider.high - slider.low) + 1);
    return slider.reading.empty() ? exactlyOrAbout(value, 4 + int(needed < 12 ? needed : 12)) : slider.reading;
}

double typedValue(const Slider& slider, const std::string& text, bool whole) {
    const double value = requireNumber(text);
    const Vec2 range = slider.typable.value_or(Vec2(slider.low, slider.high));
    if (value < range.x || value > range.y)
        fail("{} is out of range. This goes from {} to {}.", inFull(value, 6), inFull(range.x, 6),
             inFull(range.y, 6));
    if (whole && value != std::floor(value))
        fail("This takes whole numbers, and not {}.", inFull(value, 6));
    return value;
}

/// The label, the play button, and the value as a field.
void drawHeading(Ui& ui, const Slider& slider, double& value, bool whole, bool wantsKeyboard) {
    const float top = ImGui::GetCursorPosY(), width = ImGui::GetContentRegionAvail().x;
    const float height = std::max(ImGui::GetFontSize(), slider.plays != Animation::None ? ui.target(0) : 0);
    const ImVec2 start(ImGui::GetCursorPosX(), top + std::floor((height - ImGui::GetFontSize()) / 2));
    const std::string reading = readingOf(slider, value);
    const bool isOpen = ui.drafts.contains(ImGui::GetID("value"));
    const float taken = richWidth(ui, slider.label) + ui.pixels(slider.plays != Animation::None ? 96 : 10);
    const float own = std::clamp(isOpen ? ui.pixels(130) : richWidth(ui, reading) + ui.pixels(22), 1.0F,
                                 std::max(width - taken, ui.pixels(44)));
    ImGui::SetCursorPos({start.x + width - own, top - ui.pixels(2)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2(ui.pixels(3), start.y - top + ui.pixels(2)));
    if (wantsKeyboard) {
        ui.drafts.try_emplace(ImGui::GetID("value"), Draft{forEditing(value), forEditing(value)});
        ImGui::SetKeyboardFocusHere();
    }
    entryField(ui, {"value", forEditing(value), reading, own, true},
               [&](const std::string& text) { value = typedValue(slider, text, whole); });
    ImGui::PopStyleVar();
    if (ImGui::IsItemActive() && ui.work.playing() == slider.plays)
        ui.work.stop();
    ImGui::SetCursorPos(start);
    richText(ui, slider.label, ui.theme().muted);
    if (slider.plays != Animation::None)
        playButton(ui, slider.plays, top, height);
    ImGui::SetCursorPosY(top + height);
}

/// Where the pointer or an arrow key has moved the knob to.
std::optional<double> movedPlace(Ui& ui, const Slider& slider, const Rect& track, double place) {
    const double range = slider.high - slider.low;
    const auto onStep = [&](double wanted) { return std::round(wanted / slider.step) / (1 / slider.step); };
    if (ImGui::IsItemActive() && ui.input.buttons[0]) {
        const double wanted = slider.low + range * (ui.input.pointer.x - track.low.x) / track.width();
        return slider.step > 0 ? onStep(wanted) : shortestWithin(wanted, range / track.width());
    }
    const std::optional<Chord> key = ui.input.pressed;
    if (!key || !ImGui::IsItemFocused() || ui.region == Region::Canvas || (key->key != Left && key->key != Right))
        return std::nullopt;
    const int way = key->key == Left ? -1 : 1;
    return slider.step > 0 ? onStep(place + way * slider.step) : steppedValue(place, slider.low, slider.high, way);
}

bool drawSlider(Ui& ui, const Slider& slider, double& value, bool whole) {
    const Theme& theme = ui.theme();
    const double before = value;
    const float width = std::max(ImGui::GetContentRegionAvail().x, ui.pixels(40)),
                radius = ui.pixels(ui.host.isTouchScreen() ? 12 : 8);
    ImGui::PushID(slider.label.c_str());
    const ImGuiID own = ImGui::GetID("track");
    drawHeading(ui, slider, value, whole, ui.sliderToType == own && std::exchange(ui.sliderToType, 0) != 0);
    blankButton("track", {width, ui.target(22)});
    ImGui::PopID();
    if (ImGui::IsItemFocused() && ui.region != Region::Canvas && ui.input.pressed == Chord{Enter})
        ui.sliderToType = own;

    const Rect track = Rect::around(lastItem().centre(), {width / 2 - radius, 0});
    double place = slider.placeOf ? slider.placeOf(value) : value;
    if (const std::optional<double> moved = movedPlace(ui, slider, track, place)) {
        place = std::clamp(*moved, slider.low, std::max(slider.low, slider.high));
        value = slider.valueAt ? slider.valueAt(place) : place;
    }

    // ImGui crashes on a rounded box with a corner that is NaN.
    const double range = slider.high - slider.low,
                 share = range > 0 && !std::isnan(place) ? (place - slider.low) / range : 1;
    const Vec2 knob = blend(track.low, track.high, std::clamp(share, 0.0, 1.0));
    const Vec2 thick(radius, ui.pixels(3));
    fill({track.low - thick, track.high + thick}, theme.rule, ui.pixels(3));
    fill({track.low - thick, knob + Vec2(0, thick.y)}, theme.blue, ui.pixels(3));
    ImGui::GetWindowDrawList()->AddCircleFilled(
        toImGui(knob), radius + (ImGui::IsItemHovered() ? ui.pixels(1.5) : 0), packed(theme.blue));
    return value != before;
}

} // namespace

bool slider(Ui& ui, const Slider& slider, double& value) {
    return drawSlider(ui, slider, value, false);
}

bool slider(Ui& ui, std::string label, int& value, int low, int high, std::string reading, int most) {
    double exact = value;
    const Slider own{.label = std::move(label),
                     .low = double(low),
                     .high = double(high),
                     .step = 1,
                     .reading = std::move(reading),
                     .typable = Vec2(low, std::max(high, most))};
    const bool changed = drawSlider(ui, own, exact, true);
    value = int(exact);
    return changed;
}

double steppedValue(double value, double low, double high, int way) {
    const double hundredth = (high - low) / 100, decade = std::pow(10, std::floor(std::log10(hundredth) + 1e-9));
    const double unit = decade * (hundredth < 1.5 * decade   ? 1
                                  : hundredth < 3.5 * decade ? 2
                                  : hundredth < 7.5 * decade ? 5
                                                             : 10);
    const double next = (std::round(value / unit) + way) * unit;
    return std::isfinite(next) ? std::clamp(shortestWithin(next, unit / 1000), low, high) : value;
}

double tidyFraction(double fraction, double start, double end, const std::function<bool(double)>& isNear) {
    for (int places = 2; places <= 8 && end > start && fraction > 0 && fraction < 1; ++places) {
        const double value = shortestWithin(blend(start, end, fraction), (end - start) * std::pow(10, -places));
        if (const double tried = std::clamp((value - start) / (end - start), 0.0, 1.0); isNear(tried))
            return tried;
    }
    return fraction;
}

} // namespace batten
