#pragma once

#include "curves/methods/tensor_product.h"
#include "support/data.h"

namespace batten::test {

/// A grid whose every point is moved by up to `roughness`, with weights from ½ to 2.
inline PointSet roughGrid(Random& random, int rows, int columns, double roughness = 0.4) {
    PointSet points{.spatial = true};
    for (int k = 0; k < rows * columns; ++k) {
        points.positions.append(Vec(glm::ivec3(k % columns, k / columns, 0)) + roughness * random.vector(true));
        points.weights.append(std::pow(2, random.between(-1, 1)));
    }
    return points;
}

inline Scene gridScene(const PointSet& points, GridSize grid, std::string_view method, int degree = 3) {
    Scene scene = sceneOf(points, method);
    scene.active().settings = with(scene.active().settings, {{"degree", degree}});
    scene.active().settings.set(gridSetting, grid);
    return scene;
}

inline Surface surfaceOf(const Scene& scene) {
    const Study study(scene);
    if (!study.surface())
        throw Error(study.error());
    return *study.surface();
}

inline Surface bicubicThrough(const SharedArray<Vec>& points, int rows, int columns) {
    return surfaceOf(gridScene({.positions = points, .spatial = true}, {rows, columns}, "bicubic"));
}

inline Vec pointAt(const Surface& surface, double u, double v) {
    return surface.at(surface.placeOf({u, v}));
}

/// Closed urns of 32 bicubic patches each, side by side, with a pole at the top and at the bottom. As in files from
/// modellers, each patch lies in any of its eight ways.
inline PointSet urns(int count = 1) {
    constexpr std::array<double, 25> radii{0,   0.4, 0.7, 0.8, 0.9, 0.7, 0.9, 1.1, 1.7,  1.8, 1.9, 1.9, 1.7,
                                           1.5, 1.0, 0.9, 0.8, 1.1, 1.1, 1.1, 0.5, 0.35, 0.2, 0.5, 0},
        heights{0,   0,   0,    0.05, 0.1,  0.2,  0.35, 0.5, 0.7, 1.1, 1.5, 1.8, 2.1,
                2.4, 2.5, 2.65, 2.8,  2.85, 2.95, 3.05, 3.1, 3.2, 3.3, 3.6, 3.6};
    constexpr std::array<double, 12> cosines{1, 1, 0.5523, 0, -0.5523, -1, -1, -1, -0.5523, 0, 0.5523, 1};
    Random random(14);
    PointSet points{.spatial = true};
    const int side = int(std::ceil(std::sqrt(count)));
    for (int k = 0; k < 32 * count; ++k) {
        const Vec foot(glm::ivec3(k / 32 % side, k / 32 / side, 0) * 4);
        const std::size_t way = random.below(8);
        for (int i = 0; i < 16; ++i) {
            const int a = way & 1 ? 3 - i % 4 : i % 4, b = way & 2 ? 3 - i / 4 : i / 4;
            const int round = k % 4 * 3 + (way & 4 ? a : b), up = k % 32 / 4 * 3 + (way & 4 ? b : a);
            points.positions.append(
                foot + Vec(radii[up] * cosines[round % 12], radii[up] * cosines[(round + 9) % 12], heights[up]));
        }
    }
    points.connectivity = PatchList{{points.size() / 16, {3, 3}}};
    return points;
}

inline Scene patchScene(const PointSet& points) {
    return sceneOf(points, patchesMethod);
}

/// Half a NURBS circle, revolved.
inline Scene sphereScene() {
    const double corner = std::sqrt(0.5);
    Scene scene = sceneOf({.positions = {{0, -1, 0}, {1, -1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}},
                           .weights = {1, corner, 1, corner, 1}},
                          "nurbs");
    Settings& settings = scene.active().settings;
    settings = with(settings, {{"degree", 2}});
    settings.set(*entryNamed(allSettings(), "knots"), NumberList{0, 0, 0, 1, 1, 2, 2, 2});
    scene.active().properties.sweep = Sweep::Revolve;
    return scene;
}

} // namespace batten::test
