#pragma once

#include "figure/subject.h"

namespace batten {

/// Adds to a finished canvas what the Code tab speaks of: the part that the line under the pointer works on, or the
/// vertices that were read back. It needs the shading, which is known only once the canvas has been prepared.
void drawCodeLight(Drawing& canvas, const Camera& camera, const Subject& subject);

} // namespace batten
