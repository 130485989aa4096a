#pragma once

#include "figure/subject.h"
#include "gpu/painter.h"
#include "gpu/strokes.h"
#include "gpu/surfaces.h"

namespace batten {

/// Puts drawings on the bound framebuffer. Needs a current context for as long as it lives.
class Renderer {
public:
    explicit Renderer(const Typeface& typeface)
        : painter_(programs_, typeface), strokes_(programs_), surfaces_(programs_) {}

    /// Without tessellation, the vertex path serves whatever is asked for.
    void choosePath(Path path) { path_ = hasTessellation() ? path : Path::Vertex; }
    Path path() const { return path_; }
    /// A sentence that says why a path should not be chosen. Empty if there is no reason.
    std::string obstacleTo(Path path) const;

    struct Report {
        std::optional<StrokeReport> curve, raw;
        bool rawLeftOut = false;
        /// Because the driver has failed on their shaders.
        bool surfacesLeftOut = false;
        /// Of all the surfaces. Empty with none.
        std::optional<std::size_t> triangles;
    };
    /// Works out and uploads a drawing's curves and surfaces. `draw` does it too, if need be.
    Report prepare(const Drawing& drawing);
    void draw(const Drawing& drawing, const Target& target);
    /// Whether what is drawn is one frame of a movement. Where the CPU rasterises, smoothing the edges of a surface
    /// takes longer than drawing it, so there they are smoothed only at rest. Rounding is read back less often too.
    void setMoving(bool moving) { strokes_.setMoving(moving_ = moving); }
    /// Call after each frame.
    void forgetUnused() {
        strokes_.forgetUnused();
        surfaces_.forgetUnused();
    }

    /// Reads back each of the forms that make this same curve.
    FormErrors formErrors(const Fit& fit, const Camera& camera);
    /// For the Code tab: how the curve that a canvas reports on is drawn at t. Empty if it is not drawn there.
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

/// A framebuffer with no window. Making one binds it, and the one before it comes back when it goes.
class Offscreen {
public:
    explicit Offscreen(glm::ivec2 size);

    /// Red, green, blue and alpha, the top row first.
    std::vector<Color> pixels() const;

private:
    glm::ivec2 size_;
    GlObject framebuffer_{GlObject::Kind::Framebuffer}, color_{GlObject::Kind::Renderbuffer},
        depth_{GlObject::Kind::Renderbuffer};
    KeptFramebuffer before_;
};

/// Some rows of a drawing, the top one first. It works in tiles, so no driver's size limit matters.
std::vector<Color> renderRows(Renderer& renderer, const Drawing& drawing, int firstRow, int rowCount);

} // namespace batten
