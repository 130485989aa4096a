#pragma once

#include "io/drawings/outlines.h"

/// These functions draw the paths and basic shapes of SVG 2, chapters 9 and 10.
namespace batten::svg {

void drawEllipse(Outlines& outlines, const Vec2& centre, const Vec2& radii);
void drawRectangle(Outlines& outlines, const Vec2& corner, const Vec2& size, Vec2 radii);
/// Each of these draws an attribute's text as far as its first fault, as the specification asks, and returns the
/// text from there on.
std::optional<std::string_view> drawPathData(Outlines& outlines, std::string_view data);
std::optional<std::string_view> drawPolyline(Outlines& outlines, std::string_view points, bool closed);

} // namespace batten::svg
