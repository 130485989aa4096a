#pragma once

#include "io/drawings/outlines.h"

namespace batten::svg {

/// Draws the `d` of a path, as far as its first fault, as the specification asks. Returns the text from there on.
std::optional<std::string_view> drawPathData(Outlines& outlines, std::string_view data);

} // namespace batten::svg
