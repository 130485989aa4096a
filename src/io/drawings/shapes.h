#pragma once

#include "io/drawings/outlines.h"

/// SVG 2, chapter 10: the basic shapes, each as the path that the specification gives for it.
namespace batten::svg {

void drawEllipse(Outlines& outlines, const Vec2& centre, const Vec2& radii);
void drawRectangle(Outlines& outlines, const Vec2& corner, const Vec2& size, Vec2 radii);
/// As far as the first fault. Returns the text from there on.
std::optional<std::string_view> drawPolyline(Outlines& outlines, std::string_view points, bool closed);

} // namespace batten::svg
