#pragma once

#include "figure/typeface.h"
#include "ui/host.h"

#include <imgui.h>

#include <array>

/// Every call that differs between Dear ImGui 1.86 and 1.92 or later.
namespace batten::compat {

void configure(Host& host);

/// Passes one event on. The caller sends at most one change of each key or button in a frame.
void send(const Event& event);

/// Starts a frame in which nothing fades in, since there may be no later frame to finish that.
void newFrame();

/// ImGui's characters have 16 bits, so a field would turn any other, such as 𝑥, into U+FFFD. Text goes to it with
/// stand-ins for those, and comes back whole.
std::string narrowed(std::string_view text);
std::string widened(std::string_view text);

/// Takes the keyboard from the field that has it, which keeps what was typed.
void leaveField();

/// Whether the arrow keys and Tab stop at the controls between these two calls.
void pushNavigable(bool navigable);
void popNavigable();

/// Both go by the last frame, and are called between frames.
bool isOverControls(const Vec2& pixel);
/// Moves the contents of the list at a pixel down. Returns whether there is one that scrolls.
bool scroll(const Vec2& pixel, double pixels);

enum class Face { Body, Bold, Heading };

class Fonts {
public:
    /// Call between frames. Does nothing if the scale is unchanged.
    void load(const Typeface& typeface, double scale);
    void push(Face face) const;
    /// Pixels from the top of a line of text to its bottom.
    float height(Face face) const { return heights_[std::size_t(face)]; }

private:
    std::array<ImFont*, 3> fonts_{};
    std::array<float, 3> heights_{};
    double scale_ = 0;
};

ImTextureID textureId(unsigned name);
bool beginChild(const char* name, const ImVec2& size);
/// The colour of the frame round what the keyboard is on.
ImGuiCol navigationColor();
/// Puts the keyboard on the current window's first control, and shows it there.
void navigateHere();

/// BeginTable, for one that scrolls. Where its window has no room in sight, ImGui 1.86 would fail an assertion.
bool beginScrollingTable(const char* name, int columns, ImGuiTableFlags flags, const ImVec2& size = {},
                         float innerWidth = 0);

} // namespace batten::compat
