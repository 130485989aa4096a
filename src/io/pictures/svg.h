#pragma once

#include "figure/drawing/drawing.h"
#include "io/files.h"

namespace batten {

/// This writes a drawing as an SVG file. Curves become paths of cubic Béziers, and text stays text.
void writeSvg(const Drawing& drawing, const TextSink& sink, const Progress& progress = ignoreProgress);

/// This writes it as an element, to stand in a page among others. Its ids start with `prefix`.
void writeSvgElement(const Drawing& drawing, std::string_view prefix, const TextSink& sink,
                     const Progress& progress);

/// This escapes text to be the content of an element, in XML or HTML. Characters that XML forbids outright are left
/// out.
std::string xmlEscaped(std::string_view text);

} // namespace batten
