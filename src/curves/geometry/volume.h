#pragma once

#include "curves/geometry/nets.h"

namespace batten {

/// A lattice of points, layer by layer and row by row, with a rule in each of u, v and w.
struct Volume {
    SharedArray<Vec> points;
    std::array<Direction, 3> directions;

    /// The largest u, v and w.
    Vec extent() const {
        return {directions[0].pieceCount(), directions[1].pieceCount(), directions[2].pieceCount()};
    }
    std::size_t indexOf(std::size_t column, std::size_t row, std::size_t layer) const {
        return (layer * directions[1].pointCount() + row) * directions[0].pointCount() + column;
    }

    /// The points of one direction that count at a fraction of its range, and the weight of each.
    struct Blend {
        Direction::Stop stop;
        std::size_t first;
        std::vector<double> weights;
    };
    Blend blendAt(std::size_t direction, double fraction) const;

    /// Three sets of weights serve all the curves: sixteen along u, then four along v, then one along w.
    Vec at(const Blend& u, const Blend& v, const Blend& w) const;
    Vec at(const Vec& fractions) const {
        return at(blendAt(0, fractions.x), blendAt(1, fractions.y), blendAt(2, fractions.z));
    }
    /// Where the curve along one row stops, and where the curve across one layer does.
    Vec onRow(const Blend& u, std::size_t row, std::size_t layer) const;
    Vec onLayer(const Blend& u, const Blend& v, std::size_t layer) const;

    /// The surface of constant w, at a fraction of its range.
    Surface slice(double fraction) const;
    /// A ball in the middle of (u, v, w), as the lattice bends it. Its patches pass through points of the true
    /// shape.
    Surface ball() const;
    /// The point of that ball at a longitude and a latitude, both as fractions.
    Vec onBall(const Vec2& place) const;
};

} // namespace batten
