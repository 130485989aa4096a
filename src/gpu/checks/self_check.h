#pragma once

#include "curves/support/progress.h"
#include "gpu/renderer.h"

/// These functions try the driver against the CPU. Both leave OpenGL's state as they found it.
namespace batten {

/// A Trial is one form, read back or drawn on one path.
struct Trial {
    enum class Kind { ReadBack, Drawn };

    std::string_view form;
    Kind kind;
    /// Both errors are in pixels.
    double allowed, error = infinity;
    /// The refusal says why there is no result, as when the driver rejected a shader.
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
    /// These are the paths that the driver offers.
    std::vector<PathCheck> paths;

    /// A driver draws truly if at least one of its paths passes.
    bool drawsTruly() const;
    /// This returns a report of a few plain lines, which end with the verdict.
    std::string text() const;
};

/// This reads back and draws every form on every path. `progress` may draw, or throw. The renderer keeps its path.
DriverCheck checkDriver(Renderer& renderer, const Progress& progress = ignoreProgress);

/// This is a short check for start-up. It gives the renderer the wanted path, or the other if only that one passes,
/// and returns a note for the user if the wanted path failed.
std::optional<std::string> chooseSoundPath(Renderer& renderer, Path wanted);

} // namespace batten
