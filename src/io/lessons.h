#pragma once

#include "scene/document.h"

namespace batten {

/// The built-in lessons, in the order of a course.
std::vector<std::string> lessonNames();

/// Throws, with the valid names, for an unknown one.
Document loadLesson(std::string_view name);

} // namespace batten
