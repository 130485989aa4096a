#pragma once

#include "gpu/renderer.h"

#include <set>

namespace batten {

std::vector<ProgramFamily> allProgramFamilies();

/// Has the renderer do without these families of programs, which have crashed the driver: cubics stand in for a
/// form, and the other path for the cubics or for surfaces. What Batten cannot do without is tried again. Returns
/// sentences that tell the user so, or nothing if the set is empty.
std::string drawWithout(Renderer& renderer, const std::set<ProgramFamily>& crashed);

} // namespace batten
