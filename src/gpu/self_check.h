#pragma once

#include "curves/support/progress.h"
#include "gpu/renderer.h"

/// Tries the driver against the CPU. Both functions leave OpenGL's state as they found it.
namespace batten {

/// One form, read back or drawn on one path.
struct Trial {
    enum class Kind { ReadBack, Drawn };

    std::string_view form;
    Kind kind;
    /// In pixels.
    double allowed, error = infinity;
    /// Why there is no result, such as a shader that the driver rejected.
    std::string refusal;

    bool passed() const { return error <= allowed; }
};

struct PathCheck {
    Path path;
    std::vector<Trial> trials;

    bool passed() const;
};

struct DriverCheck {
    std::string vendor, renderer, version;
    /// Those that the driver offers.
    std::vector<PathCheck> paths;

    /// One sound path is enough.
    bool drawsTruly() const;
    /// A few plain lines, which end with the verdict.
    std::string text() const;
};

/// Reads back and draws every form on every path. `progress` may draw, or throw. The renderer keeps its path.
DriverCheck checkDriver(Renderer& renderer, const Progress& progress = ignoreProgress);

/// A short check for start-up. Gives the renderer the wanted path, or the other if only that one passes, and
/// returns a note for the user if the wanted path failed.
std::optional<std::string> chooseSoundPath(Renderer& renderer, Path wanted);

} // namespace batten
