#pragma once

#include "gpu/renderer.h"

#include <filesystem>

namespace batten {

/// From now on the renderer keeps a mark in `folder` while the driver compiles a shader, so that a crash leaves one
/// behind. It does without the shaders that have left one before, and the result tells the user so; or else that is
/// empty. Marks count only for the same driver and the same shaders. An empty folder turns all this off.
std::string watchForCrashes(Renderer& renderer, const std::filesystem::path& folder);

} // namespace batten
