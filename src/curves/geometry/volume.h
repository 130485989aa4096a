#pragma once

#include "curves/geometry/nets.h"

namespace batten {

/// A Volume is a lattice of points, listed layer by layer and row by row, with a rule in each of u, v and w.
struct Volume {
    SharedArray<Vec> points;
    std::array<Direction, 3> directions;

    /// The extent is the largest u, v and w.
    Vec extent() const {
        return {directions[0].pieceCount(), directions[1].pieceCount(), directions[2].pieceCount()};
    }
    std::size_t indexOf(std::size_t column, std::size_t row, std::size_t layer) const {
        return (layer * directions[1].pointCount() + row) * directions[0].pointCount() + column;
    }

    /// A Blend holds the weights, at one stop of one direction, of the points from `first` on. No others count
    /// there.
    struct Blend {
        Direction::Stop stop;
        std::size_t first;
        std::vector<double> weights;
    };
    Blend blendAt(std::size_t direction, double fraction) const;

    /// This evaluates the volume. Three sets of weights serve all the curves: sixteen along u, then four along v,
    /// then one along w.
    Vec at(const Blend& u, const Blend& v, const Blend& w) const;
    Vec at(const Vec& fractions) const {
        return at(blendAt(0, fractions.x), blendAt(1, fractions.y), blendAt(2, fractions.z));
    }
    /// These return the point of the curve along one row, and of the curve across one layer.
    Vec onRow(const Blend& u, std::size_t row, std::size_t layer) const;
    Vec onLayer(const Blend& u, const Blend& v, std::size_t layer) const;

    /// A slice is the surface of constant w, here at a fraction of its range.
    Surface slice(double fraction) const;
    /// This makes a ball in the middle of (u, v, w), as the lattice bends it. Its patches pass through points of
    /// the true shape.
    Surface ball() const;
    /// This returns the point of that ball at a longitude and a latitude, both as fractions.
    Vec onBall(const Vec2& place) const;
};

} // namespace batten
