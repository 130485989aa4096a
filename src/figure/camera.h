#pragma once

#include "figure/drawing/rect.h"
#include "scene/scene.h"

namespace batten {

/// A camera takes the world to pixels by way of eye space: x right, y up, z toward the viewer, in pixels from the
/// middle of the picture. That step is done in double, so shaders only ever see small numbers.
struct Camera {
    Rect viewport;
    Vec2 middle{0};
    Vec centre{0};
    /// These are the pixels per unit along the axes of eye space.
    Vec scale{1};
    glm::dmat3 rotation{1};
    /// This is one over the distance from the viewer to the centre, in pixels, or 0 without perspective.
    double perspective = 0;

    /// Anything with a smaller depth is behind the near plane.
    static constexpr double nearDepth = 0.02;

    /// Makes a camera that shows the view's rectangle as large as fits in the viewport.
    static Camera of(const View& view, bool spatial, const Rect& viewport);

    /// These take a direction, and a point, from the world to eye space.
    Vec eyeDirection(const Vec& direction) const { return scale * (rotation * direction); }
    Vec eye(const Vec& point) const { return eyeDirection(point - centre); }
    /// Gives the distance from the viewer, as a multiple of the centre's.
    double depth(const Vec& inEye) const { return perspective > 0 ? 1 - inEye.z * perspective : 1; }
    Vec2 pixel(const Vec& inEye) const { return middle + Vec2(inEye.x, -inEye.y) / depth(inEye); }
    /// Gives the pixel of a point of the world, or nothing if the point is behind the near plane.
    std::optional<Vec2> project(const Vec& point) const;
    /// Gives, in pixels, the ends of the part of a segment that is in front of the near plane.
    std::optional<std::pair<Vec2, Vec2>> project(const Vec& a, const Vec& b) const;
    /// Gives the point under a pixel that is as far from the viewer as `reference`.
    Vec unproject(const Vec2& at, const Vec& reference) const;
    /// Rounds a point to the shortest decimals that lie within a quarter of a pixel, so that a point placed by hand
    /// is the one that the table shows. A coordinate that is that of `from` stays as it is.
    Vec tidied(Vec point, const Vec& from = Vec(0)) const;
    /// Gives the point of the plane z = 0 under a pixel. The result is empty if that is behind the viewer, or the
    /// plane is seen edge-on.
    std::optional<Vec> onPlane(const Vec2& at) const;
    /// Gives, for a flat view, the lowest and highest x and y in sight.
    Box limits() const;
    /// Gives a rectangle that holds the picture of a box. It is unbounded if the box reaches the near plane.
    Rect cover(const Box& box) const;

    bool operator==(const Camera&) const = default;
};

/// Zooms in by `factor` about a pixel, but no further than double precision keeps the picture true.
View zoomed(View view, const Camera& camera, const Vec2& about, double factor);
/// Says whether an axis can run between these two values, and be drawn truly.
bool isDrawable(double low, double high);
/// Gives a flat view that shows exactly these limits, in a picture of any proportions.
View withLimits(View view, const Box& limits);
/// Zooms one axis, and keeps the other's limits.
View zoomedAlong(const View& view, const Camera& camera, int axis, const Vec2& about, double factor);
/// Moves the picture by an offset in pixels.
View panned(View view, const Camera& camera, const Vec2& by);
View orbited(View view, const Vec2& degrees);
/// Gives the view that is the fraction w of the way from one view to another, at an even pace of zoom.
View between(const View& from, const View& to, double w);
/// Gives the smallest reach at which a double still resolves a small fraction of a pixel at `centre`.
double smallestReach(const Vec& centre);

} // namespace batten
