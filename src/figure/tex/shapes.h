#pragma once

#include "curves/support/vec.h"

#include <vector>

/// These are the signs that must grow to fit, which the typeface has in one size or not at all. Each is a list of
/// strokes in the unit square, with y down.
namespace batten::tex {

using Shape = std::vector<std::vector<Vec2>>;

Shape delimiterShape(char32_t delimiter);
/// An accent is named by its combining character. An arrow's head is `head` of its length.
Shape accentShape(char32_t accent, double head);

} // namespace batten::tex
