#pragma once

#include "ui/ui.h"

/// The user's own lessons in the gallery. A window lists their files. A page cannot open a file by its name, and
/// keeps a copy.
namespace batten {

/// Lists the file that the open document has just been read from or written to, if it is a lesson. `earlier` is
/// the digest of the version that a save has replaced.
void keepInGallery(Ui& ui, const std::filesystem::path& path, std::optional<std::uint64_t> earlier = std::nullopt);
void removeFromGallery(Ui& ui, const std::string& path);

} // namespace batten
