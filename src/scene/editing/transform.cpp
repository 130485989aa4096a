#include "scene/editing/transform.h"

#include "scene/editing/edits.h"

#include <numbers>

namespace batten {
namespace {

template <class Map>
void mapColumn(SharedArray<Vec>& column, Map map) {
    for (std::size_t i = 0; i < column.size(); ++i) {
        const Vec value = map(column[i]);
        checkMagnitude(value);
        column.set(i, value);
    }
}

/// Gives the factor by which a map lengthens things, on average over the directions.
double meanScale(const glm::dmat3& linear, bool spatial) {
    return spatial ? std::cbrt(std::abs(glm::determinant(linear)))
                   : std::sqrt(std::abs(glm::determinant(glm::dmat2(linear))));
}

void transformObject(Object& object, const Affine& map) {
    const bool leavesPlane = map.shift.z != 0 || map.linear[0].z != 0 || map.linear[1].z != 0 ||
                             map(Vec(map.centre.x, map.centre.y, 0)).z != 0;
    object.points.spatial = object.points.spatial || leavesPlane;
    object.points = mapped(object.points, usableSettings(object.settings), map);
    object.sample.reset();
    if (object.perturbation) {
        object.perturbation->offset = map.linear * object.perturbation->offset;
        checkMagnitude(object.perturbation->offset);
    }
    if (double& radius = object.properties.tubeRadius; object.properties.sweep == Sweep::Tube)
        radius = std::clamp(radius * meanScale(map.linear, object.points.spatial), 1 / limits::magnitude,
                            limits::magnitude);
    object.carriedBy = object.overlays.contains(overlay::carried) ? map.linear * object.carriedBy : glm::dmat3(1);
    for (int column = 0; column < 3; ++column)
        checkMagnitude(object.carriedBy[column]);
}

} // namespace

glm::dmat3 rotationAbout(int axis, double degrees) {
    const double reduced = std::remainder(degrees, 360), angle = reduced * std::numbers::pi / 180;
    const auto exact = [&](double value) { return std::fmod(reduced, 90) == 0 ? std::round(value) : value; };
    const int first = (axis + 1) % 3, second = (axis + 2) % 3;
    glm::dmat3 turn(1);
    turn[first][first] = turn[second][second] = exact(std::cos(angle));
    turn[first][second] = exact(std::sin(angle));
    turn[second][first] = -turn[first][second];
    return turn;
}

glm::dmat3 scalingBy(const Vec& factors) {
    return {factors.x, 0, 0, 0, factors.y, 0, 0, 0, factors.z};
}

glm::dmat3 shearBy(double factor) {
    return {1, 0, 0, factor, 1, 0, 0, 0, 1};
}

std::vector<std::size_t> grippedObjects(const Scene& scene) {
    std::vector<std::size_t> gripped;
    const bool all = scene.shows(overlay::gripsAll);
    for (std::size_t k = 0; k < scene.objects.size(); ++k)
        if (k == scene.objects.activeIndex() || (all && !scene.objects[k].hidden))
            gripped.push_back(k);
    return gripped;
}

Vec centreOfGripped(const Scene& scene) {
    Vec mean(0);
    double count = 0;
    for (const std::size_t k : grippedObjects(scene))
        for (const Vec& point : scene.objects[k].points.positions.toVector())
            mean += (point - mean) / ++count;
    return mean;
}

void transformGripped(Scene& scene, const Affine& map) {
    if (glm::determinant(map.linear) == 0)
        fail("That would flatten the object.");
    for (const std::size_t k : grippedObjects(scene)) {
        Object object = scene.objects[k];
        transformObject(object, map);
        scene.objects.replace(k, std::move(object));
    }
}

PointSet mapped(PointSet points, const Settings& settings, const Affine& map) {
    const bool isGraph = settings.spacing == Spacing::X;
    // Chords that are s times longer take s^α times as long. On a graph, t grows as x does.
    const double slowing =
        settings.normalize ? (isGraph && map.linear[0].x < 0 ? -1 : 1)
        : isGraph          ? map.linear[0].x
                           : std::pow(meanScale(map.linear, points.spatial), settings.chordExponent().value_or(0));
    const double pace = slowing == 0 ? 1 : 1 / slowing;
    mapColumn(points.positions, map);
    for (SharedArray<Vec>* tangents : {&points.tangents, &points.arrivals})
        mapColumn(*tangents, [&](const Vec& tangent) { return pace * (map.linear * tangent); });
    mapColumn(points.accelerations, [&](const Vec& bend) { return pace * pace * (map.linear * bend); });
    if (pace < 0 && !points.arrivals.empty()) // the points are now passed in the other order
        std::swap(points.tangents, points.arrivals);
    return points;
}

} // namespace batten
