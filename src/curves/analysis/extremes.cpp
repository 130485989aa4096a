#include "curves/analysis/extremes.h"

#include "curves/geometry/roots.h"

namespace batten {

Extremes::Extremes(const Curve& curve) {
    const auto reach = [&](double t, const Vec& point) {
        for (int axis = 0; axis < 3; ++axis) {
            Vec2& touches = times[std::size_t(axis)];
            touches = {point[axis] < box.low[axis] ? t : touches.x, point[axis] > box.high[axis] ? t : touches.y};
        }
        box.add(point);
    };
    reach(curve.start(), curve.piece(0).start());
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        reach(curve.piece(i).t1, curve.piece(i).end());
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Piece piece = curve.piece(i);
        Box hull;
        for (int j = 0; j <= piece.degree(); ++j)
            hull.add(piece.control(j));
        for (int axis = 0; axis < 3; ++axis)
            if (hull.low[axis] < box.low[axis] || hull.high[axis] > box.high[axis])
                for (const double u : turningPoints(piece, axis))
                    reach(blend(piece.t0, piece.t1, u),
                          piece.polynomial ? piece.at(blend(piece.t0, piece.t1, u)) : piece.overFractions().at(u));
    }
}

std::vector<Vec> hodographOf(const Piece& piece) {
    assert(piece.degree() >= 1 && !piece.isRational());
    std::vector<Vec> points(std::size_t(piece.degree()));
    for (int j = 0; j < piece.degree(); ++j)
        points[std::size_t(j)] = (piece.offset(j + 1) - piece.offset(j)) * (piece.degree() / (piece.t1 - piece.t0));
    return points;
}

} // namespace batten
