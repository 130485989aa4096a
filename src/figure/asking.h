#pragma once

#include "scene/scene.h"

namespace batten {

/// Gives the scene as it is before its reveal: under its question's words and view, and without whatever would give
/// the answer away. A scene with no question stays as it is.
Scene asked(Scene scene);

/// Says whether a page would give the answer away.
bool withholds(const Scene& scene, PageName page);

} // namespace batten
