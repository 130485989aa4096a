#pragma once

#include "ui/ui.h"

/// Batten's controls, built on ImGui's.
namespace batten {

inline ImVec2 toImGui(const Vec2& v) {
    return {float(v.x), float(v.y)};
}
inline ImU32 packed(Color c) {
    return IM_COL32(c.r, c.g, c.b, c.a);
}

void applyStyle(const Ui& ui);

constexpr ImGuiWindowFlags unscrolled = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
/// For a few buttons that the keyboard passes over.
constexpr ImGuiWindowFlags pointerOnly = unscrolled | ImGuiWindowFlags_NoNav;

/// A window with no frame or background, fixed to `rect`. Always follow it with ImGui::End.
void beginRegion(Ui& ui, const char* name, const Rect& rect, const Vec2& padding, Region region,
                 ImGuiWindowFlags flags = 0);

/// Text as it is, never as a format. It wraps.
void text(std::string_view content, Color color);
/// With sub- and superscripts. It wraps.
void richText(const Ui& ui, std::string_view markup, Color color);
void tooltip(const Ui& ui, std::string_view content);

/// A button that is filled while it is `on`. A width of 0 fits the label.
bool choice(const Ui& ui, std::string_view label, bool on, float width = 0);
/// A button that is only its label until it is pointed at. The label may be anything that a user typed. A width
/// below 0 is taken off its own.
bool quietButton(const Ui& ui, std::string_view label, Color color, float width = 0);
/// The same, with its label in its middle.
bool barButton(const Ui& ui, std::string_view label, Color color, float width);
/// The width that a quiet button takes if it is given none.
float quietWidth(const Ui& ui, std::string_view label);
/// The share of its width that each control keeps, so that a row of this width fits the narrowest screens.
float squeezeToFit(float width);
bool checkbox(const Ui& ui, std::string_view label, bool& value);
/// A checkbox with no label, and a button that takes the rest of its line. Both are as high as a quiet button.
bool tickBox(const Ui& ui, bool& value);
bool listRow(const Ui& ui, std::string_view label, Color color, bool chosen);
/// A width below 0 is measured from the right edge. Esc leaves the field, and keeps what was typed.
bool textField(const Ui& ui, const char* id, const char* hint, std::string& value, float width,
               ImGuiInputTextFlags flags = 0);
/// A field of several lines, which wraps and grows. `caret` follows the place where typing goes.
bool textArea(const Ui& ui, const char* id, std::string& value, std::size_t mostBytes, std::size_t& caret);

/// The width of each of `count` controls in a row.
float shareOfRow(int count);

/// Follow with options and ImGui::EndCombo, if it returns true.
bool beginCombo(const Ui& ui, std::string_view label, std::string_view preview);
bool option(const Ui& ui, std::string_view label, bool selected);

/// A popup, opened by its name, that hangs from the last control. Follow with endMenu, if it returns true.
bool beginMenu(const Ui& ui, const char* name);
void endMenu();

struct Slider {
    std::string label, reading;
    double low, high;
    /// Values are multiples of this; 0 for any value.
    double step = 0;
    /// If set, the label is followed by a button that plays this.
    Animation plays = Animation::None;
};
bool slider(Ui& ui, const Slider& slider, double& value);
bool slider(Ui& ui, std::string label, int& value, int low, int high, std::string reading = {});

/// A heading that opens and closes. Returns whether its contents should follow.
bool section(Ui& ui, Section which, bool openAtFirst);

} // namespace batten
