#include "curves/geometry/volume.h"

#include <numbers>

namespace batten {
namespace {

/// About the first point, so that a sum far from the origin loses nothing to weights that round.
template <class PointAt>
Vec weightedSum(const Volume::Blend& blend, PointAt pointAt) {
    const Vec origin = pointAt(blend.first);
    Vec sum(0);
    for (std::size_t i = 1; i < blend.weights.size(); ++i)
        sum += blend.weights[i] * (pointAt(blend.first + i) - origin);
    return origin + sum;
}

/// In each of u, v and w, as a fraction of its range.
Vec ballPlace(const Vec& extent, const Vec2& at) {
    using std::numbers::pi;
    constexpr double largestRadius = 1.5;
    const double radius = std::min(0.42 * std::min({extent.x, extent.y, extent.z}), largestRadius);
    // Exactly closed, and exactly a point at each pole.
    const double longitude = 2 * pi * (at.x - std::floor(at.x)), across = std::sin(pi * std::min(at.y, 1 - at.y));
    return 0.5 +
           radius * Vec(across * std::cos(longitude), across * std::sin(longitude), -std::cos(pi * at.y)) / extent;
}

} // namespace

Volume::Blend Volume::blendAt(std::size_t direction, double fraction) const {
    const Direction& own = directions[direction];
    const Direction::Stop stop = own.stopAt(fraction);
    return {stop, own.pointsOf(stop.piece).first, own.weightsAt(stop)};
}

Vec Volume::onRow(const Blend& u, std::size_t row, std::size_t layer) const {
    return weightedSum(u, [&](std::size_t column) { return points[indexOf(column, row, layer)]; });
}

Vec Volume::onLayer(const Blend& u, const Blend& v, std::size_t layer) const {
    return weightedSum(v, [&](std::size_t row) { return onRow(u, row, layer); });
}

Vec Volume::at(const Blend& u, const Blend& v, const Blend& w) const {
    return weightedSum(w, [&](std::size_t layer) { return onLayer(u, v, layer); });
}

Surface Volume::slice(double fraction) const {
    const Blend w = blendAt(2, fraction);
    SharedArray<Vec> blended;
    for (std::size_t i = 0; i < indexOf(0, 0, 1); ++i)
        blended.append(weightedSum(w, [&](std::size_t layer) { return points[indexOf(0, 0, layer) + i]; }));
    return Nets(blended, Net{{directions[0], directions[1]}}).surface();
}

Vec Volume::onBall(const Vec2& place) const {
    return at(ballPlace(extent(), place));
}

Surface Volume::ball() const {
    constexpr std::size_t round = 16, up = 8, width = 3 * round + 1;
    std::vector<Vec> samples;
    for (std::size_t row = 0; row <= 3 * up; ++row)
        for (std::size_t column = 0; column < width; ++column)
            samples.push_back(onBall({double(column) / (3 * round), double(row) / (3 * up)}));
    Surface::Recipe recipe{
        round * up, {}, [samples](std::size_t k) {
            ControlList through;
            for (std::size_t i = 0; i < 16; ++i)
                through.push_back({samples[(k / round * 3 + i / 4) * width + k % round * 3 + i % 4], 1});
            return patchThrough(through);
        }};
    for (const std::size_t count : {round, up})
        for (std::size_t i = 0; i <= count; ++i)
            recipe.breaks[count == round ? 0 : 1].push_back(double(i) / double(count));
    return Surface(std::move(recipe));
}

} // namespace batten
