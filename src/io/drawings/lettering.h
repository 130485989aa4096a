#pragma once

#include "scene/scene.h"

namespace batten {

constexpr std::size_t mostLetters = 1000;

/// This draws the contours of these words in the program's own typeface, in its designer's units. It throws if the
/// typeface lacks a character, or there is nothing to draw.
Scene letteringOf(std::string_view words);

} // namespace batten
