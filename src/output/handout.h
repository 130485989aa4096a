#pragma once

#include "output/export.h"
#include "scene/lesson/document.h"

namespace batten {

/// Writes a whole lesson as one HTML page that prints well and needs no other file. A step with a question is
/// shown before its reveal, with its data, and with `answers` after it too. Without them it is a StudentsCopy.
void writeHandout(const Document& lesson, bool answers, const std::filesystem::path& path, const Typeface& typeface,
                  const std::function<Renderer&()>& renderer, const Progress& progress);

} // namespace batten
