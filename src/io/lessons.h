#pragma once

#include "scene/lesson/document.h"

namespace batten {

/// This lists the built-in lessons in the order of a course.
std::vector<std::string> lessonNames();

/// This reads a built-in lesson. For an unknown name it throws an error that lists the valid ones.
Document loadLesson(std::string_view name);

} // namespace batten
