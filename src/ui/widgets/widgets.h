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

/// A button that draws nothing, but that the keyboard can reach.
bool blankButton(std::string_view id, const ImVec2& size);
/// Where the last control is.
Rect lastItem();
void fill(const Rect& rect, Color color, float radius);
/// Plays or stops an animation. It goes on the line of the last control, from this height down.
void playButton(Ui& ui, Animation animation, float top, float height);

/// Text as it is, never as a format. It wraps.
void text(std::string_view content, Color color);
/// With sub- and superscripts. It wraps.
void richText(const Ui& ui, std::string_view markup, Color color);
/// One such line, drawn from the left end of its middle line, and with no place in the layout.
void putRich(const Ui& ui, const Vec2& at, std::string_view markup, Color color, double scale = 1);
float richWidth(const Ui& ui, std::string_view markup);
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

/// The mark of a control that opens a list.
void listArrow(const Ui& ui, ImDrawList* list, const Vec2& rightEdge);
/// Follow with options and ImGui::EndCombo, if it returns true.
bool beginCombo(const Ui& ui, std::string_view label, std::string_view preview);
bool option(const Ui& ui, std::string_view label, bool selected);

/// A popup, opened by its name, that hangs from the last control. Follow with endMenu, if it returns true.
bool beginMenu(const Ui& ui, const char* name);
void endMenu();

/// A heading that opens and closes. Returns whether its contents should follow.
bool section(Ui& ui, Section which, bool openAtFirst);

} // namespace batten
