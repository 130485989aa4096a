#pragma once

#include "scene/scene.h"

/// These functions move, turn, scale and mirror objects whole.
namespace batten {

/// An Affine map takes p to centre + shift + linear (p − centre). A centre among the points keeps the digits of
/// map coordinates.
struct Affine {
    glm::dmat3 linear{1};
    Vec centre{0}, shift{0};

    Vec operator()(const Vec& point) const {
        return linear == glm::dmat3(1) ? point + shift : centre + shift + linear * (point - centre);
    }
};

/// Gives the turn about the axis x, y or z, anticlockwise as seen from its tip. Quarter turns are exact.
glm::dmat3 rotationAbout(int axis, double degrees);
glm::dmat3 scalingBy(const Vec& factors);
/// Gives the map that adds `factor` times y to x.
glm::dmat3 shearBy(double factor);

/// Lists the objects that are moved as one: the active one, or all that are in sight if it asks for that.
std::vector<std::size_t> grippedObjects(const Scene& scene);

/// Gives the mean of their points. Every affine map takes it along, so a turn about it can be turned back.
Vec centreOfGripped(const Scene& scene);

/// Applies a map to their points and vectors. It throws if the map flattens them, or passes the limit.
void transformGripped(Scene& scene, const Affine& map);

/// Gives the points that this map makes of some, for a curve with these settings. Tangents and accelerations are
/// rescaled as the parameter is, so that a map which keeps shapes keeps the curve's too.
PointSet mapped(PointSet points, const Settings& settings, const Affine& map);

} // namespace batten
