#pragma once

#include "curves/geometry/curve.h"
#include "curves/geometry/knot_vector.h"
#include "curves/geometry/patch.h"

namespace batten {

/// One direction of a tensor product: the rule that makes a curve of a row of points.
class Direction {
public:
    /// Uniform Catmull-Rom with secant ends, whose parameter is the point's index.
    static Direction catmullRom(std::size_t count) { return {count, std::nullopt}; }
    static Direction spline(const KnotVector& knots) { return {knots.pointCount(), knots}; }
    /// The clamped B-spline that has one span.
    static Direction bezier(int degree) {
        return spline({KnotVector::Rule::Clamped, std::size_t(degree) + 1, degree, false});
    }

    bool interpolates() const { return !knots_; }
    int degree() const { return knots_ ? knots_->degree() : 3; }
    std::size_t pointCount() const { return count_; }
    std::size_t pieceCount() const { return knots_ ? knots_->pieceCount() : count_ - 1; }
    /// Empty for Catmull-Rom.
    const std::optional<KnotVector>& knots() const { return knots_; }
    /// The parameter value at which a piece starts; and after the last piece, the end of the range.
    double breakAt(std::size_t piece) const {
        return !knots_ ? double(piece) : piece < pieceCount() ? (*knots_)[knots_->spanOf(piece)] : knots_->end();
    }

    /// The points that shape a piece, and the pieces that a point shapes, which may be none.
    IndexRange pointsOf(std::size_t piece) const;
    IndexRange piecesOf(std::size_t point) const;
    /// The Bézier points of a piece, from the points that shape it.
    ControlList bezierOf(std::size_t piece, ControlList shaping) const;

    /// A piece, and a fraction of it.
    struct Stop {
        std::size_t piece;
        double fraction;
    };
    /// At a fraction of the whole range, if the pieces are of one length.
    Stop stopAt(double fraction) const;
    /// The weight there of each of the points that shape the piece.
    std::vector<double> weightsAt(const Stop& stop) const;

    using PointAt = std::function<Weighted(std::size_t)>;
    ControlList bezierOf(std::size_t piece, const PointAt& pointAt) const;
    Weighted pointAt(const Stop& stop, const PointAt& points) const {
        return pointOf(bezierOf(stop.piece, points), stop.fraction);
    }
    /// The curve, as far as `reach` pieces on either side of one.
    Curve curveRound(std::size_t piece, std::size_t reach, const PointAt& points) const;

private:
    Direction(std::size_t count, std::optional<KnotVector> knots) : count_(count), knots_(std::move(knots)) {}

    std::size_t count_;
    std::optional<KnotVector> knots_;
};

/// The indices within `reach` of one, of those below `count`.
inline IndexRange rangeRound(std::size_t index, std::size_t reach, std::size_t count) {
    return {index - std::min(index, reach), std::min(index + reach + 1, count)};
}

} // namespace batten
