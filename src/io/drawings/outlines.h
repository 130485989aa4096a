#pragma once

#include "scene/scene.h"

namespace batten {

/// An Affine is the map x ↦ (a x + c y + e, b x + d y + f), with the columns (a, b, 0), (c, d, 0) and (e, f, 1).
using Affine = glm::dmat3;

/// This takes down what a pen draws, as one object of the method `outline` for each stroke that has length.
class Outlines {
public:
    /// This map goes from the pen's coordinates to the scene's. It applies to the strokes that end after it is set.
    Affine transform{1};
    bool hidden = false;

    const Vec2& position() const { return position_; }
    void moveTo(const Vec2& start);
    /// This draws a Bézier curve from where the pen is. With one point it is a line.
    void curveTo(std::span<const Vec2> points);
    void curveTo(std::initializer_list<Vec2> points) { curveTo(std::span(points.begin(), points.size())); }
    void conicTo(const Vec2& corner, double weight, const Vec2& end);
    /// This goes back to the stroke's start, by a line if need be. What follows starts there too.
    void close();
    void endStroke();

    std::size_t count() const { return count_; }
    /// This is the box round the curves themselves, without the hidden ones.
    Box bounds() const;
    /// This gives up the scene, which must have an outline. The first that is not hidden is active, or else a new
    /// curve is.
    Scene scene() &&;

private:
    struct PenPoint {
        Vec2 at;
        double weight;
        PointKind kind;
    };

    void addObject(bool closed);

    Vec2 position_{0};
    std::vector<PenPoint> stroke_{{position_, 1, PointKind::Anchor}};
    Scene scene_;
    std::size_t count_ = 0;
};

} // namespace batten
