#include "io/lessons.h"

#include "curves/support/error.h"
#include "embedded.h"
#include "io/scene_file.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

/// Files are called NN-name.json, and the number gives the order.
std::string_view nameOf(const embedded::File& file) {
    return file.name.substr(3, file.name.rfind('.') - 3);
}

} // namespace

std::vector<std::string> lessonNames() {
    std::vector<std::string> names;
    for (const embedded::File& file : embedded::lessons())
        names.emplace_back(nameOf(file));
    return names;
}

Document loadLesson(std::string_view name) {
    for (const embedded::File& file : embedded::lessons()) {
        if (nameOf(file) == name) {
            Document lesson = readDocument(file.bytes, file.name);
            lesson.origin->lesson = name;
            return lesson;
        }
    }
    fail("There is no lesson \"{}\". The lessons are {}.", name, fmt::join(lessonNames(), ", "));
}

} // namespace batten
