#pragma once

#include "gpu/renderer.h"
#include "io/files.h"

namespace batten {

struct ExportOptions {
    glm::ivec2 size{1600, 900};
    /// Maps exactly onto the image: x and y of one corner, then of the opposite one.
    std::optional<glm::dvec4> view;
    /// The curve's width in pixels.
    std::optional<double> stroke;
    bool bare = false;
    bool heading = true;
    bool dark = false;
    /// A page of the inspector, in place of the canvas.
    PageName page = page::none;
    /// What the class has sketched and typed.
    Guess guess;
};

/// In TikZ this is 12 cm wide, and its labels are as large as a page's text.
constexpr glm::ivec2 paperSize{680, 440};

/// Empty if a figure may have this name, and otherwise why not.
std::string objectionTo(const std::filesystem::path& figure);

/// Throws if the method of an object in sight makes nothing of its points. Among others, an empty one is passed
/// over.
void requireDrawable(const Scene& scene, const Study& study);

/// The figure that would be written to a file with this ending, shrunk to fit `room`. Of a GIF, its first frame.
Drawing previewFigure(const Scene& scene, const ExportOptions& options, std::string_view ending, const Vec2& room,
                      const Typeface& typeface, const std::function<Renderer&()>& renderer);

/// Writes the figure in the format that the path's ending names. `renderer` is called only if OpenGL is needed.
void exportFigure(const Scene& scene, const ExportOptions& options, const std::filesystem::path& path,
                  const Typeface& typeface, const std::function<Renderer&()>& renderer, const Progress& progress);

} // namespace batten
