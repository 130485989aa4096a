#pragma once

#include "scene/study.h"

namespace batten {

std::string titleOf(const Scene& scene);

/// A short name that says how these settings differ from `others`, such as "Catmull-Rom, centripetal".
std::string describe(const CurveSettings& settings, std::span<const CurveSettings> others);

/// The scene's caption, or its method's. A name in braces, such as {amplification}, becomes its live value.
std::string captionOf(const Scene& scene, const Study& study);

} // namespace batten
