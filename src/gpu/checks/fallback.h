#pragma once

#include "gpu/renderer.h"

#include <set>

namespace batten {

/// This lists every family of shader programs that Batten can ask the driver for.
std::vector<ProgramFamily> allProgramFamilies();

/// This makes the renderer do without families of programs that have crashed the driver. Cubics stand in for a
/// form, and the other path for the cubics or for surfaces. What Batten cannot do without is tried again. It
/// returns sentences that tell the user so, or nothing if the set is empty.
std::string drawWithout(Renderer& renderer, const std::set<ProgramFamily>& crashed);

} // namespace batten
