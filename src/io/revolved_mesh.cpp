// A surface of revolution as rings of points round the z axis.

#include "curves/analysis/meridian.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/mesh.h"

#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

namespace batten {
namespace {

/// A chord of a ring is then within 0.00027 of its diameter.
constexpr std::size_t ringSteps = 96;

/// Appends (x cos θ, x sin θ, y) for each step round, and returns where they start.
std::size_t addRing(std::vector<Vec>& list, const Vec2& flat, std::size_t count = ringSteps) {
    for (std::size_t k = 0; k < count; ++k) {
        // Quarter turns are exact.
        const double angle = 2 * std::numbers::pi * double(k % (ringSteps / 4)) / ringSteps;
        Vec2 way(std::cos(angle), std::sin(angle));
        for (std::size_t quarter = 0; quarter < k / (ringSteps / 4); ++quarter)
            way = {-way.y, way.x};
        list.emplace_back(flat.x * way, flat.y);
    }
    return list.size() - count;
}

/// Where a point of the meridian is in the mesh. On the axis, its ring is a single point.
struct Parallel {
    std::size_t points, normals;
    bool isPole;

    Mesh::Corner corner(std::size_t k) const {
        return {points + (isPole ? 0 : k % ringSteps), normals + k % ringSteps};
    }
};

void addBands(Mesh& mesh, const Strand& strand) {
    const auto pointsAt = [&](const Vec2& at) { return addRing(mesh.points, at, at.x == 0 ? 1 : ringSteps); };
    const std::size_t first = pointsAt(strand.front().from);
    Parallel to{first, 0, strand.front().from.x == 0};
    for (std::size_t i = 0; i < strand.size(); ++i) {
        const ProfileChord& chord = strand[i];
        Parallel from = to;
        if (i == 0 || glm::distance(chord.normals[0], strand[i - 1].normals[1]) > 1e-7)
            from.normals = addRing(mesh.normals, chord.normals[0]);
        to = {chord.to == strand.front().from ? first : pointsAt(chord.to), addRing(mesh.normals, chord.normals[1]),
              chord.to.x == 0};
        for (std::size_t k = 0; k < ringSteps; ++k) {
            if (!from.isPole)
                mesh.triangles.push_back({from.corner(k), from.corner(k + 1), to.corner(k)});
            if (!to.isPole)
                mesh.triangles.push_back({to.corner(k), from.corner(k + 1), to.corner(k + 1)});
        }
    }
}

} // namespace

Mesh meshOf(const Curve& profile, const Progress& progress) {
    const std::vector<Strand> meridian = meridianOf(profile, [&](double fraction) { progress(fraction / 2); });
    std::size_t triangles = 0;
    for (const Strand& strand : meridian)
        triangles += 2 * ringSteps * strand.size();
    if (triangles == 0)
        fail("The profile is a single point, or lies along the axis, so it sweeps out no surface.");
    if (triangles > limits::meshTriangles)
        fail("A mesh within a thousandth of this surface's size would have more than the limit of {} triangles.",
             limits::meshTriangles);
    Mesh mesh;
    for (const Strand& strand : meridian) {
        progress(0.5 + 0.5 * double(mesh.triangles.size()) / double(triangles));
        addBands(mesh, strand);
    }
    return mesh;
}

} // namespace batten
