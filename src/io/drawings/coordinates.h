#pragma once

#include "io/drawings/outlines.h"

/// These functions read the coordinates of SVG 2, chapter 8. Each gives nothing for text that is not what it reads.
namespace batten::svg {

Affine translation(const Vec2& by);

/// This reads a transform in lower case, in SVG's own form or in that of CSS.
std::optional<Affine> parseTransform(std::string_view text);

/// This reads a `transform-origin`, as an offset from the corner of a box of this size.
std::optional<Vec2> parseOrigin(std::string_view text, const Vec2& size);

/// This reads a length into user units. A percentage is of `whole`.
std::optional<double> parseLength(std::string_view text, double whole);

struct ViewBox {
    Vec2 corner, size;
};
std::optional<ViewBox> parseViewBox(std::string_view text);

/// This takes a view box to a viewport of this size, as `preserveAspectRatio` says.
Affine fitted(const ViewBox& box, const Vec2& size, std::string_view aspect);

} // namespace batten::svg
