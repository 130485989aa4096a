#pragma once

#include "scene/scene.h"

namespace batten {

constexpr std::size_t mostLetters = 1000;

/// The contours of these words in the program's own typeface, in its designer's units. Throws if it lacks a
/// character, or there is nothing to draw.
Scene letteringOf(std::string_view words);

} // namespace batten
