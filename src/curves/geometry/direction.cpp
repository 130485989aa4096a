#include "curves/geometry/direction.h"

#include "curves/geometry/b_spline.h"

namespace batten {

IndexRange Direction::pointsOf(std::size_t piece) const {
    assert(piece < pieceCount());
    if (knots_)
        return {std::size_t(knots_->spanOf(piece) - degree()), std::size_t(knots_->spanOf(piece)) + 1};
    return {piece > 0 ? piece - 1 : 0, std::min(piece + 3, count_)};
}

IndexRange Direction::piecesOf(std::size_t point) const {
    if (!knots_)
        return {point - std::min<std::size_t>(point, 2), std::min(point + 2, pieceCount())};
    // Point i shapes the spans i to i + p, and a piece is never a later one than its span less p.
    IndexRange pieces{std::min(point + 1, pieceCount()), std::min(point + 1, pieceCount())};
    while (pieces.last > 0 && pointsOf(pieces.last - 1).first > point)
        pieces.first = --pieces.last;
    while (pieces.first > 0 && pointsOf(pieces.first - 1).last > point)
        --pieces.first;
    return pieces;
}

ControlList Direction::bezierOf(std::size_t piece, ControlList shaping) const {
    if (knots_) {
        const long k = knots_->spanOf(piece);
        SplineSpan span{std::move(shaping)};
        for (long i = k - degree() + 1; i <= k + degree(); ++i)
            span.knots.push_back((*knots_)[i]);
        span.toBezier((*knots_)[k], (*knots_)[k + 1]);
        return span.points;
    }
    const std::size_t own = piece > 0 ? 1 : 0;
    const Vec start = shaping[own].point, end = shaping[own + 1].point;
    Vec leaving = piece > 0 ? (end - shaping[0].point) / 2.0 : end - start;
    Vec arriving = piece + 2 < count_ ? (shaping[own + 2].point - start) / 2.0 : end - start;
    // A parabola's secant is the mean of the tangents at its two ends.
    if (parabolicEnds_ && piece == 0)
        leaving = 2.0 * (end - start) - arriving;
    else if (parabolicEnds_ && piece + 2 == count_)
        arriving = 2.0 * (end - start) - leaving;
    return {{start, 1}, {start + leaving / 3.0, 1}, {end - arriving / 3.0, 1}, {end, 1}};
}

ControlList Direction::bezierOf(std::size_t piece, const PointAt& pointAt) const {
    const IndexRange range = pointsOf(piece);
    ControlList shaping;
    for (std::size_t i = range.first; i < range.last; ++i)
        shaping.push_back(pointAt(i));
    return bezierOf(piece, std::move(shaping));
}

Direction::Stop Direction::stopAt(double fraction) const {
    const double along = fraction * double(pieceCount());
    const auto piece = std::size_t(std::clamp(along, 0.0, double(pieceCount() - 1)));
    return {piece, along - double(piece)};
}

std::vector<double> Direction::weightsAt(const Stop& stop) const {
    const IndexRange range = pointsOf(stop.piece);
    std::vector<double> weights;
    for (std::size_t own = range.first; own < range.last; ++own)
        weights.push_back(pointAt(stop, [own](std::size_t i) {
                              return Weighted{Vec(i == own ? 1 : 0), 1};
                          }).point.x);
    return weights;
}

Curve Direction::curveRound(std::size_t piece, std::size_t reach, const PointAt& points) const {
    const IndexRange pieces = rangeRound(piece, std::min(reach, PieceBlock::capacity / 2 - 1), pieceCount());
    const auto block = std::make_shared<PieceBlock>();
    for (std::size_t i = pieces.first; i < pieces.last; ++i)
        block->addRational(breakAt(i), breakAt(i + 1), bezierOf(i, points));
    return Curve({block});
}

} // namespace batten
