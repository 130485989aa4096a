#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/weighted.h"

namespace batten {

/// A ControlList is the control points of one curve.
using ControlList = std::vector<Weighted>;

/// This counts the control points of a patch of these degrees.
inline std::size_t netSize(glm::ivec2 degree) {
    return (std::size_t(degree.x) + 1) * (std::size_t(degree.y) + 1);
}

/// A Patch is a rational Bézier patch over the unit square. Direction 0 is u, which runs along a row, and direction
/// 1 is v. Sides 0 and 1 run along u, at v = 0 and v = 1. Sides 2 and 3 run along v.
struct Patch {
    glm::ivec2 degree{0};
    /// The control points are listed row by row.
    std::vector<Weighted> points;

    /// This finds where point j of a row (direction 0) or of a column is in `points`.
    std::size_t indexOf(int direction, int line, int j) const {
        return std::size_t(direction == 0 ? line * (degree.x + 1) + j : j * (degree.x + 1) + line);
    }
    /// A line is one row or one column of the control points.
    ControlList line(int direction, int which) const;
    ControlList side(int which) const { return line(which / 2, which % 2 * degree[1 - which / 2]); }
    /// This returns the curve on the patch that runs in a direction, where the other parameter has the given value.
    ControlList curveAt(int direction, double other) const;
    Box bounds() const;

    bool operator==(const Patch&) const = default;
};

/// This returns the patch with every row, or every column, replaced by what `change` makes of it.
template <class Change>
Patch withLines(const Patch& patch, int direction, Change change) {
    Patch made{patch.degree};
    for (int line = 0; line <= patch.degree[1 - direction]; ++line) {
        const ControlList controls = change(patch.line(direction, line));
        made.degree[direction] = int(controls.size()) - 1;
        made.points.resize(controls.size() * (std::size_t(patch.degree[1 - direction]) + 1));
        for (int j = 0; j <= made.degree[direction]; ++j)
            made.points[made.indexOf(direction, line, j)] = controls[std::size_t(j)];
    }
    return made;
}

/// These evaluate a rational Bézier curve, by de Casteljau's algorithm, and a patch.
Weighted pointOf(ControlList controls, double u);
Vec pointOf(const Patch& patch, const Vec2& at);
/// This returns the patch's points at (i / steps.x, j / steps.y), row by row.
std::vector<Vec> gridOf(const Patch& patch, glm::ivec2 steps);

/// This returns the part of a patch between two corners in (u, v).
Patch partOf(Patch patch, const Vec2& low, const Vec2& high);
/// This returns the same patch, written with at least this degree each way.
Patch raisedTo(Patch patch, int degree);
/// These return the bicubic through four rows of four points, and the cubic through four points. The points are met
/// at 0, ⅓, ⅔ and 1.
Patch patchThrough(std::vector<Weighted> points);
ControlList cubicThrough(ControlList points);

/// A Jet is a point of a surface, with the first and second partial derivatives there.
struct Jet {
    Vec at, u, v, uu, uv, vv;

    /// The normal is x_u × x_v, scaled to length 1. It is zero where there is no tangent plane.
    Vec normal() const { return unit(glm::cross(unit(u), unit(v))); }
    /// This returns the curvature of the section along a direction of the tangent plane. It is positive where the
    /// section bends toward the normal.
    double curvatureAlong(const Vec& tangent) const;
    double meanCurvature() const;
    double gaussianCurvature() const;
    /// This tells whether the two tangents span a plane, with room to spare for rounding.
    bool isRegular() const;
};

Jet jetOf(const Patch& patch, const Vec2& at);
/// This returns the jet too, but from just inside where there is no tangent plane, as on a side that has shrunk to
/// a point. Its normal is then the limit.
Jet regularJetOf(const Patch& patch, const Vec2& at);

} // namespace batten
