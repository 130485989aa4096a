#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/knot_vector.h"
#include "curves/geometry/patch.h"

namespace batten {

/// A Direction is the rule that makes a curve of a row of points. A tensor-product surface has two, and a volume
/// has three.
class Direction {
public:
    /// This rule is uniform Catmull-Rom. Its parameter is the point's index. An end tangent is the secant, or else
    /// that of the parabola through the last three points, and then every parabola is reproduced.
    static Direction catmullRom(std::size_t count, bool parabolicEnds = false) {
        return {count, std::nullopt, parabolicEnds};
    }
    static Direction spline(const KnotVector& knots) { return {knots.pointCount(), knots}; }
    /// This rule makes a Bézier curve, which is the clamped B-spline with one span.
    static Direction bezier(int degree) {
        return spline({KnotVector::Rule::Clamped, std::size_t(degree) + 1, degree, false});
    }

    bool interpolates() const { return !knots_; }
    int degree() const { return knots_ ? knots_->degree() : 3; }
    std::size_t pointCount() const { return count_; }
    std::size_t pieceCount() const { return knots_ ? knots_->pieceCount() : count_ - 1; }
    /// This returns a B-spline's knots, and is empty for Catmull-Rom.
    const std::optional<KnotVector>& knots() const { return knots_; }
    /// This returns the parameter value at which a piece starts. After the last piece, that is the end of the
    /// range.
    double breakAt(std::size_t piece) const {
        return !knots_ ? double(piece) : piece < pieceCount() ? (*knots_)[knots_->spanOf(piece)] : knots_->end();
    }

    /// These return the points that shape a piece, and the pieces that a point shapes, of which there may be none.
    IndexRange pointsOf(std::size_t piece) const;
    IndexRange piecesOf(std::size_t point) const;
    /// This makes the Bézier points of a piece from the points that shape it.
    ControlList bezierOf(std::size_t piece, ControlList shaping) const;

    /// A Stop is a place along the direction: a piece, and a fraction of it.
    struct Stop {
        std::size_t piece;
        double fraction;
    };
    /// This finds the stop at a fraction of the whole range, if the pieces are of one length.
    Stop stopAt(double fraction) const;
    /// This returns the weight, at a stop, of each of the points that shape its piece.
    std::vector<double> weightsAt(const Stop& stop) const;

    /// A PointAt gives the point of the row that has an index.
    using PointAt = std::function<Weighted(std::size_t)>;
    ControlList bezierOf(std::size_t piece, const PointAt& pointAt) const;
    Weighted pointAt(const Stop& stop, const PointAt& points) const {
        return pointOf(bezierOf(stop.piece, points), stop.fraction);
    }
    /// This makes the row's curve, as far as `reach` pieces on either side of the given one.
    Curve curveRound(std::size_t piece, std::size_t reach, const PointAt& points) const;

private:
    Direction(std::size_t count, std::optional<KnotVector> knots, bool parabolicEnds = false)
        : count_(count), knots_(std::move(knots)), parabolicEnds_(parabolicEnds) {}

    std::size_t count_;
    std::optional<KnotVector> knots_;
    bool parabolicEnds_;
};

/// This returns the indices below `count` that are within `reach` of `index`.
inline IndexRange rangeRound(std::size_t index, std::size_t reach, std::size_t count) {
    return {index - std::min(index, reach), std::min(index + reach + 1, count)};
}

} // namespace batten
