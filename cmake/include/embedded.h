#pragma once

#include <span>
#include <string_view>

/// Files that the build compiles into the program; see cmake/embed.cmake.
namespace batten::embedded {

struct File {
    std::string_view name;
    std::string_view bytes;
};

/// The regular face, the bold one, and one for the signs that they lack.
std::span<const File> fonts();
std::span<const File> shaders();
std::span<const File> lessons();

} // namespace batten::embedded
