#pragma once

#include "curves/support/progress.h"
#include "scene/scene.h"

namespace batten {

struct DrawingFile {
    Scene scene;
    /// This one note tells all that was left out. It is empty if nothing was.
    std::string note;
};

/// This tells whether the first element of this text is an SVG's root.
bool looksLikeSvg(std::string_view text);

/// This reads decoded text as docs/drawings.md describes. It opens no other file. Messages call this one `name`.
DrawingFile readSvg(std::string_view text, std::string_view name, const Progress& progress = ignoreProgress);

} // namespace batten
