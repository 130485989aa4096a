#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/curve.h"
#include "figure/camera.h"

#include <functional>

/// These find what can be seen of a curve. The shaders, SVG export and picking all start from this.
namespace batten {

/// A span is a short stretch of one piece that is on or near the screen, and wholly in front of the near plane.
struct Span {
    /// This is in eye space. It is exact for a polynomial up to degree 3, and otherwise within `spanTolerance`,
    /// except that the z of a deep span is only about as true as float32.
    Cubic cubic;
    /// It starts and ends at these fractions of the piece.
    double u0, u1;
    /// This is the piece's index within its block.
    unsigned piece;
    /// This says whether it goes on from the span before it.
    bool continues;
};

/// A span strays from its piece by at most this many pixels.
constexpr double spanTolerance = 0.02;

/// A tracing holds the spans of one block, and says what was given up in making them.
struct Tracing {
    std::vector<Span> spans;
    /// This says whether none was left out.
    bool isWhole = true;
    /// Without perspective, a span that reaches further in z than a cut view can hold is deep. It is cut for its
    /// picture alone, since cuts that held from every side would have no bound in number.
    bool hasDeepSpans = false;
};

/// Gives the visible spans of a block, in order. `margin` is how far outside the viewport the stroke may reach in
/// from.
Tracing traced(const PieceBlock& block, const Camera& camera, double margin);
inline std::vector<Span> visibleSpans(const PieceBlock& block, const Camera& camera, double margin) {
    return traced(block, camera, margin).spans;
}

/// Gives the part of a span between two fractions of it.
Span partOf(const Span& span, double from, double to, bool continues);

/// Gives the dashes along these spans, as spans of their own.
std::vector<Span> dashed(std::span<const Span> spans, const Camera& camera, const Vec2& dash);

/// Calls `visit` with the ends, in pixels, of short segments that follow a span.
void forEachSegment(const Span& span, const Camera& camera,
                    const std::function<void(const Vec2&, const Vec2&)>& visit);

/// Gives the t of the point of the curve that is nearest to a pixel, if there is one within `radius`.
std::optional<double> nearestTime(const Curve& curve, Camera camera, const Vec2& pixel, double radius);

} // namespace batten
