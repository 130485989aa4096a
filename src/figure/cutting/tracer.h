#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/curve.h"
#include "figure/camera.h"

#include <functional>

/// Finds what can be seen of a curve. The shaders, SVG export and picking all start from this.
namespace batten {

/// A short stretch of one piece that is on or near the screen, and wholly in front of the near plane.
struct Span {
    /// In eye space. Exact for a polynomial up to degree 3, and otherwise within `spanTolerance`, except that the z
    /// of a deep span is only about as true as float32.
    Cubic cubic;
    /// The fractions of the piece at which it starts and ends.
    double u0, u1;
    /// Within its block.
    unsigned piece;
    /// Whether it goes on from the span before it.
    bool continues;
};

/// In pixels.
constexpr double spanTolerance = 0.02;

struct Tracing {
    std::vector<Span> spans;
    /// Whether none was left out.
    bool isWhole = true;
    /// Without perspective, a span that reaches further in z than a cut view can hold is deep. It is cut for its
    /// picture alone, since cuts that held from every side would have no bound in number.
    bool hasDeepSpans = false;
};

/// The visible spans of a block, in order. `margin` is how far outside the viewport the stroke may reach in from.
Tracing traced(const PieceBlock& block, const Camera& camera, double margin);
inline std::vector<Span> visibleSpans(const PieceBlock& block, const Camera& camera, double margin) {
    return traced(block, camera, margin).spans;
}

/// The same cubic, on the fractions from … to of it.
Cubic partOf(const Cubic& cubic, double from, double to);

/// The dashes along these spans, as spans of their own.
std::vector<Span> dashed(std::span<const Span> spans, const Camera& camera, const Vec2& dash);

/// Calls `visit` with the ends, in pixels, of short segments that follow a span.
void forEachSegment(const Span& span, const Camera& camera,
                    const std::function<void(const Vec2&, const Vec2&)>& visit);

/// The t of the point of the curve that is nearest to a pixel, if there is one within `radius`.
std::optional<double> nearestTime(const Curve& curve, Camera camera, const Vec2& pixel, double radius);

} // namespace batten
