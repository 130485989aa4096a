#pragma once

#include "scene/study.h"

namespace batten {

std::string titleOf(const Scene& scene);

/// The scene's caption, or its method's. A name in braces, such as {amplification}, becomes its live value.
std::string captionOf(const Scene& scene, const Study& study);

} // namespace batten
