#pragma once

#include "io/drawings/outlines.h"

/// SVG 2, chapter 8. Each gives nothing for text that is not what it reads.
namespace batten::svg {

Affine translation(const Vec2& by);

/// In SVG's own form or in that of CSS, and in lower case.
std::optional<Affine> parseTransform(std::string_view text);

/// From the corner of a box of this size, as `transform-origin` gives it.
std::optional<Vec2> parseOrigin(std::string_view text, const Vec2& size);

/// In user units. A percentage is of `whole`.
std::optional<double> parseLength(std::string_view text, double whole);

struct ViewBox {
    Vec2 corner, size;
};
std::optional<ViewBox> parseViewBox(std::string_view text);

/// Takes a view box to a viewport of this size, as `preserveAspectRatio` says.
Affine fitted(const ViewBox& box, const Vec2& size, std::string_view aspect);

} // namespace batten::svg
