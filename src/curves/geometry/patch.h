#pragma once

#include "curves/geometry/bezier.h"
#include "curves/geometry/weighted.h"

namespace batten {

/// The control points of one curve.
using ControlList = std::vector<Weighted>;

/// How many control points a patch of these degrees has.
inline std::size_t netSize(glm::ivec2 degree) {
    return (std::size_t(degree.x) + 1) * (std::size_t(degree.y) + 1);
}

/// A rational Bézier patch over the unit square. Direction 0 is u, which runs along a row, and direction 1 is v.
/// Sides 0 and 1 run along u, at v = 0 and v = 1. Sides 2 and 3 run along v.
struct Patch {
    glm::ivec2 degree{0};
    /// Row by row.
    std::vector<Weighted> points;

    /// Where point j of a row (direction 0) or of a column is in `points`.
    std::size_t indexOf(int direction, int line, int j) const {
        return std::size_t(direction == 0 ? line * (degree.x + 1) + j : j * (degree.x + 1) + line);
    }
    ControlList line(int direction, int which) const;
    ControlList side(int which) const { return line(which / 2, which % 2 * degree[1 - which / 2]); }
    /// The curve on the patch that runs in a direction, where the other parameter has this value.
    ControlList curveAt(int direction, double other) const;
    Box bounds() const;

    bool operator==(const Patch&) const = default;
};

/// The patch with every row, or every column, replaced by what `change` makes of it.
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

/// By de Casteljau's algorithm.
Weighted pointOf(ControlList controls, double u);
Vec pointOf(const Patch& patch, const Vec2& at);
/// The points at (i / steps.x, j / steps.y), row by row.
std::vector<Vec> gridOf(const Patch& patch, glm::ivec2 steps);

/// The part between two corners.
Patch partOf(Patch patch, const Vec2& low, const Vec2& high);
/// The same patch, with at least this degree each way.
Patch raisedTo(Patch patch, int degree);
/// The bicubic through four rows of four points, at u and v of 0, ⅓, ⅔ and 1.
Patch patchThrough(std::vector<Weighted> points);
ControlList cubicThrough(ControlList points);

/// A point, and the first and second partial derivatives there.
struct Jet {
    Vec at, u, v, uu, uv, vv;

    /// x_u × x_v, of length 1. Zero where there is no tangent plane.
    Vec normal() const { return unit(glm::cross(unit(u), unit(v))); }
    /// Of the section along a direction of the tangent plane. It is positive where that bends toward the normal.
    double curvatureAlong(const Vec& tangent) const;
    double meanCurvature() const;
};

Jet jetOf(const Patch& patch, const Vec2& at);
/// The same, but from just inside where there is no tangent plane, as on a side that has shrunk to a point. Its
/// normal is then the limit.
Jet regularJetOf(const Patch& patch, const Vec2& at);

} // namespace batten
