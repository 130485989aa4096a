#pragma once

#include "figure/subject.h"
#include "gpu/painter.h"
#include "gpu/strokes/strokes.h"
#include "gpu/surfaces.h"

namespace batten {

/// A Renderer puts drawings on the bound framebuffer. It needs a current context for as long as it lives.
class Renderer {
public:
    explicit Renderer(const Typeface& typeface)
        : painter_(programs_, typeface), strokes_(programs_), surfaces_(programs_) {}

    /// Without tessellation, the vertex path serves whatever is asked for.
    void choosePath(Path path) { path_ = hasTessellation() ? path : Path::Vertex; }
    Path path() const { return path_; }
    /// This returns a sentence that says why a path should not be chosen, or nothing if there is no reason.
    std::string obstacleTo(Path path) const;

    /// A Report says how a drawing's curves and surfaces were prepared, for the status line.
    struct Report {
        std::optional<StrokeReport> curve, raw;
        bool rawLeftOut = false;
        /// Surfaces are left out when the driver has failed on their shaders.
        bool surfacesLeftOut = false;
        /// This counts the triangles of all the surfaces, and is empty if there is no surface.
        std::optional<std::size_t> triangles;
    };
    /// This works out and uploads a drawing's curves and surfaces. `draw` does it too, if need be.
    Report prepare(const Drawing& drawing);
    void draw(const Drawing& drawing, const Target& target);
    /// This says whether what is drawn is one frame of a movement. Where the CPU rasterises, smoothing the edges of
    /// a surface takes longer than drawing it, so there they are smoothed only at rest. Rounding is read back less
    /// often too.
    void setMoving(bool moving) { strokes_.setMoving(moving_ = moving); }
    /// This frees what the frame did not use. Call it after each frame.
    void forgetUnused() {
        strokes_.forgetUnused();
        surfaces_.forgetUnused();
    }

    /// This measures the float32 error of each of the forms that make this same curve, by reading them back.
    FormErrors formErrors(const Fit& fit, const Camera& camera);
    /// This tells the Code tab how the curve that a canvas reports on is drawn at t. It is empty if the curve is
    /// not drawn there.
    std::optional<Shading> shadingOf(const Drawing& canvas, double t, bool withVertices = true);

    Programs& programs() { return programs_; }
    Strokes& strokes() { return strokes_; }
    Surfaces& surfaces() { return surfaces_; }

private:
    bool drawsSurfaces(Path path) const { return !programs_.avoids({ProgramFamily::surfaces, path}); }
    bool isDrawable(const CurveStroke& stroke) const;

    Programs programs_;
    Painter painter_;
    Strokes strokes_;
    Surfaces surfaces_;
    Path path_ = Path::Vertex;
    bool inSoftware_ = drawsInSoftware(), moving_ = false;
};

/// An Offscreen is a framebuffer with no window. Making one binds it, and destroying it binds the one before.
class Offscreen {
public:
    explicit Offscreen(glm::ivec2 size);

    /// This returns the red, green, blue and alpha of each pixel, with the top row first.
    std::vector<Color> pixels() const;

private:
    glm::ivec2 size_;
    GlObject framebuffer_{GlObject::Kind::Framebuffer}, color_{GlObject::Kind::Renderbuffer},
        depth_{GlObject::Kind::Renderbuffer};
    KeptFramebuffer before_;
};

/// This renders some rows of a drawing, and returns the top one first. It works in tiles, so no driver's size limit
/// matters.
std::vector<Color> renderRows(Renderer& renderer, const Drawing& drawing, int firstRow, int rowCount);

} // namespace batten
