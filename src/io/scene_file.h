#pragma once

#include "io/files.h"
#include "scene/lesson/document.h"

/// Scenes and lessons are kept as JSON, and docs/files.md gives the format.
namespace batten {

/// A file of any version up to this one must open, whole, for ever.
constexpr int sceneVersion = 3;

/// This reads a scene or a lesson, or throws an Error with the place and the cause. Messages call the file `name`.
Document readDocument(std::string_view text, std::string_view name, const Progress& progress = ignoreProgress);

/// This writes a document so that it reads back to the last bit. It refuses one that could not be read again.
void writeDocument(const Document& document, const TextSink& sink, const Progress& progress = ignoreProgress);
/// Both return the digest of what they wrote. The first leaves the file to be committed.
std::uint64_t writeDocument(const Document& document, AtomicFile& file, const Progress& progress);
std::uint64_t saveDocument(const Document& document, const std::filesystem::path& path,
                           const Progress& progress = ignoreProgress);

/// Each of these throws, with the key and its range, if there is a value that no file may hold.
void validate(const Object& object);
void validate(const Scene& scene);
void validate(const Step& step);
/// This throws if the steps of one file have too many objects between them.
void validateObjectTotal(std::size_t total);

} // namespace batten
