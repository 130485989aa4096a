#pragma once

#include "scene/scene.h"

namespace batten {

/// The scene before its reveal: under its question's words and view, and without whatever would give the answer
/// away. One with no question stays as it is.
Scene asked(Scene scene);

/// Whether a page would give the answer away.
bool withholds(const Scene& scene, PageName page);

} // namespace batten
