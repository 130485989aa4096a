#include "ui/widgets/slider.h"

#include "curves/support/error.h"
#include "curves/support/number.h"
#include "curves/support/rounding.h"
#include "figure/drawing/numbers.h"

namespace batten {
namespace {

std::string sliderReading(const Slider& slider, double value) {
    const double needed = slider.valueAt ? 0 : std::log10(std::abs(value) / (slider.high - slider.low) + 1);
    return slider.reading.empty() ? exactlyOrAbout(value, 4 + int(needed < 12 ? needed : 12)) : slider.reading;
}

double typedValue(const Slider& slider, const Vec2& range, const std::string& text) {
    const double value = requireNumber(text);
    if (value < range.x || value > range.y)
        fail("{} is out of range. This goes from {} to {}.", inFull(value, 6), inFull(range.x, 6),
             inFull(range.y, 6));
    if (slider.isWhole && value != std::floor(value))
        fail("This takes whole numbers, and not {}.", inFull(value, 6));
    return value;
}

/// Draws the label, the play button, and the value as a field.
void drawSliderHeading(Toolkit& kit, const Control& control, const Slider& slider, double& value) {
    const std::optional<Playback>& playback = slider.playback;
    const float top = ImGui::GetCursorPosY(), width = widthLeft();
    const float height = std::max(ImGui::GetFontSize(), playback ? kit.touchSize(0) : 0);
    const ImVec2 start(ImGui::GetCursorPosX(), top + std::floor((height - ImGui::GetFontSize()) / 2));
    const std::string reading = sliderReading(slider, value), field = kit.pathOf("value");
    const float taken = richWidth(kit, control.label) + kit.pixels(playback ? 96 : 10),
                wanted = kit.drafts.contains(field) ? kit.pixels(130) : richWidth(kit, reading) + kit.pixels(22),
                own = std::clamp(wanted, 1.0F, std::max(width - taken, kit.pixels(44)));
    ImGui::SetCursorPos({start.x + width - own, top - kit.pixels(2)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2(kit.pixels(3), start.y - top + kit.pixels(2)));
    const bool takesKeyboard = kit.sliderToType == control.name;
    if (takesKeyboard) {
        kit.sliderToType.clear();
        kit.drafts.try_emplace(field, Draft{forEditing(value), forEditing(value)});
    }
    draftField(kit, {"value", control.label}, {forEditing(value), reading, own, takesKeyboard, true},
               [&](const std::string& typed) { value = typedValue(slider, control.range.value(), typed); });
    ImGui::PopStyleVar();
    const bool stops = playback && playback->isPlaying && ImGui::IsItemActive();
    ImGui::SetCursorPos(start);
    richRemark(kit, control.label);
    if (playback && (playButton(kit, playback->verb, playback->isPlaying && !stops, top, height) || stops))
        playback->toggle();
    ImGui::SetCursorPosY(top + height);
}

/// Where the pointer or an arrow key has moved the knob to.
std::optional<double> movedPlace(const Toolkit& kit, const Slider& slider, const Rect& track, double place) {
    const double range = slider.high - slider.low;
    const auto onStep = [&](double wanted) { return std::round(wanted / slider.step) / (1 / slider.step); };
    if (ImGui::IsItemActive() && kit.input.buttons[0]) {
        const double wanted = slider.low + range * (kit.input.pointer.x - track.low.x) / track.width();
        return slider.step > 0 ? onStep(wanted) : shortestWithin(wanted, range / track.width());
    }
    const std::optional<Chord> key = kit.input.pressed;
    if (!key || !ImGui::IsItemFocused() || kit.region == Region::Canvas || (key->key != Left && key->key != Right))
        return std::nullopt;
    const int way = key->key == Left ? -1 : 1;
    return slider.step > 0 ? onStep(place + way * slider.step) : steppedValue(place, slider.low, slider.high, way);
}

} // namespace

bool slider(Toolkit& kit, const ControlSpec& spec, const Slider& slider, double& value) {
    assert(!slider.placeOf == !slider.valueAt);
    const Theme& theme = kit.theme();
    const double before = value;
    const float width = std::max(widthLeft(), kit.pixels(40)),
                radius = kit.pixels(kit.host.isTouchScreen() ? 12 : 8);
    Control& control = kit.declare(spec, Role::Slider, value);
    control.range = slider.typable.value_or(Vec2(slider.low, slider.high));
    const Group parts(kit, control, true, nullptr);
    drawSliderHeading(kit, control, slider, value);
    blankButton(control, {width, kit.touchSize(22)});
    if (ImGui::IsItemFocused() && kit.region != Region::Canvas && kit.isPressed(Enter))
        kit.sliderToType = control.name;

    const Rect track = Rect::around(lastItem().centre(), {width / 2 - radius, 0});
    double place = slider.placeOf ? slider.placeOf(value) : value;
    if (const std::optional<double> moved = movedPlace(kit, slider, track, place)) {
        place = std::clamp(*moved, slider.low, std::max(slider.low, slider.high));
        value = slider.valueAt ? slider.valueAt(place) : place;
    }

    // ImGui crashes on a rounded box with a corner that is NaN.
    const double range = slider.high - slider.low,
                 share = range > 0 && !std::isnan(place) ? (place - slider.low) / range : 1;
    const Vec2 knob = blend(track.low, track.high, std::clamp(share, 0.0, 1.0));
    const Vec2 thick(radius, kit.pixels(3));
    fill({track.low - thick, track.high + thick}, theme.rule, kit.pixels(3));
    fill({track.low - thick, knob + Vec2(0, thick.y)}, theme.blue, kit.pixels(3));
    ImGui::GetWindowDrawList()->AddCircleFilled(
        toImGui(knob), radius + (ImGui::IsItemHovered() ? kit.pixels(1.5) : 0), packed(theme.blue));
    return value != before;
}

bool slider(Toolkit& kit, const ControlSpec& spec, int& value, int low, int high, std::string reading, int most) {
    double exact = value;
    Slider own{double(low), double(high), 1, std::move(reading)};
    own.typable = Vec2(low, std::max(high, most));
    own.isWhole = true;
    const bool changed = slider(kit, spec, own, exact);
    value = int(exact);
    return changed;
}

double steppedValue(double value, double low, double high, int way) {
    assert(way == 1 || way == -1);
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
