#pragma once

#include "curves/fitting/form.h"
#include "figure/camera.h"
#include "figure/drawing/theme.h"
#include "scene/focus.h"

#include <variant>

/// What to draw, in pixels and in order. The window, PNG, GIF and SVG all read this, which keeps them alike.
namespace batten {

class Occluder;
struct Influence;
struct Span;
struct Tessellation;

/// Ends and joins are round.
struct Stroke {
    Color color;
    double width = 1;
    /// The lengths of a dash and of a gap; zero for a solid line.
    Vec2 dash{0};

    bool operator==(const Stroke&) const = default;
};

struct Polyline {
    std::vector<Vec2> points;
    Stroke stroke;
};

/// With a large enough radius, a disc.
struct RoundedBox {
    Rect rect;
    double radius;
    Color color;
};

struct ConvexPolygon {
    std::vector<Vec2> points;
    Color color;
};

struct Text {
    /// The start of the baseline.
    Vec2 at;
    std::string text;
    double size;
    bool bold;
    Color color;
    /// A line with scripts is several runs. This is set on all but the first.
    bool follows = false;
    /// The x by which the line was placed, and the fraction of the line that lies left of that.
    Vec2 alignment{0};
};

/// A curve stays a curve until the shaders, or an SVG viewer, evaluate it.
struct CurveStroke {
    Curve curve;
    Camera camera;
    Stroke stroke;
    const Form* form = &cubicForm;
    /// For the forms that read the data itself.
    Nodes nodes;
    /// The form's own float32 result, however wrong.
    bool raw = false;
    /// Marks the vertices that the shader makes, in this colour.
    std::optional<Color> vertices;
    /// Whether the status line reports on it.
    bool reported = false;
    /// If set, only the parts that it leaves in sight are drawn; or with `behind`, only the rest.
    std::shared_ptr<const Occluder> occluder;
    bool behind = false;
    /// Cut and sent for this very view, since a page shows its numbers in these pixels. A raw stroke always is.
    bool sentAfresh = false;

    /// Those parts of some of its spans. Needs an occluder.
    std::vector<Span> partsDrawn(std::span<const Span> spans) const;
};

/// Surfaces that follow one another hide one another.
struct SurfaceFill {
    enum class Paint { Plain, Stripes, Curvature, Influence };

    std::shared_ptr<const Tessellation> mesh;
    Color color;
    Paint paint = Paint::Plain;
    /// The mean curvature, or the value of `influence`, at which the tint is full.
    double fullTint = 1;
    std::shared_ptr<const Influence> influence;
    /// Lines of constant u and v, to each patch.
    int lines = 0;
    /// Whether the edges of the triangles are drawn.
    bool triangles = false;
    /// Whether it is the active object's, on which the cards and the status line report.
    bool reported = false;
};

/// Confines what follows.
struct Clip {
    Rect rect;
};

struct Hotspot {
    Rect rect;
    Focus focus;
    /// For Kind::Time and Kind::KnotLine, the fractions of t's range at the two sides of the plot. For Kind::Node,
    /// the pixels at which the number line starts and ends.
    Vec2 ends{0, 1};
    /// How much a drag of one pixel changes a B-spline's knot, or the length of a weight's stem.
    double perPixel = 0;
};

/// A part of a page that shows only some of what it holds.
struct Scroll {
    Rect window;
    /// Of all that it holds, and how far into that the window's corner is.
    Vec2 size, offset;
};

struct Drawing {
    using Item = std::variant<Polyline, RoundedBox, ConvexPolygon, Text, CurveStroke, SurfaceFill, Clip>;

    Rect rect;
    Color background;
    std::vector<Item> items;
    std::vector<Hotspot> hotspots;
    std::optional<Scroll> scroll;

    /// The hotspot under a pixel, or within `slack` of it. The smaller kinds of thing win, then the nearer.
    const Hotspot* hotspotAt(const Vec2& pixel, double slack = 0) const {
        const auto rank = [&](const Hotspot& spot) {
            const bool large = spot.focus.kind == Focus::Kind::Time || spot.focus.kind == Focus::Kind::KnotLine;
            return std::pair(large, glm::distance(spot.rect.centre(), pixel));
        };
        const Hotspot* best = nullptr;
        for (const Hotspot& spot : hotspots)
            if (rect.contains(pixel) && spot.rect.grown(slack).contains(pixel) &&
                (!best || rank(spot) < rank(*best)))
                best = &spot;
        return best;
    }
};

} // namespace batten
