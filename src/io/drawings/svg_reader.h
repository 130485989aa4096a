#pragma once

#include "curves/support/progress.h"
#include "scene/scene.h"

namespace batten {

struct DrawingFile {
    Scene scene;
    /// All that was left out, in one note. Empty if nothing was.
    std::string note;
};

/// Whether the first element of this text is an SVG's root.
bool looksLikeSvg(std::string_view text);

/// Reads decoded text as docs/drawings.md describes. It opens no other file. Messages call this one `name`.
DrawingFile readSvg(std::string_view text, std::string_view name, const Progress& progress = ignoreProgress);

} // namespace batten
