#pragma once

#include "app/options.h"
#include "scene/lesson/document.h"

namespace batten {

/// Reads the source, goes to the step and the object, and applies the curve options. With no source, it gives the
/// welcome scene. What had to be guessed or skipped is added to `notes`.
Document loadDocument(const Options& options, std::vector<std::string>& notes);

} // namespace batten
