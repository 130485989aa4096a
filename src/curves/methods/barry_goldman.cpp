// Barry and Goldman's pyramid: a point of a Catmull-Rom piece, with no tangents.
//
// Two columns of Aitken's algorithm give the parabolas through p₀ p₁ p₂ and through p₁ p₂ p₃. The last step blends
// them over the middle interval, where Aitken would blend over the whole:
//
//     p₀³ = (1 − w) p₀² + w p₁²,   w = (t − t₁) / (t₂ − t₁)

#include "curves/methods/barry_goldman.h"

#include "curves/methods/aitken.h"

namespace batten {

Tableau barryGoldman(const std::vector<Vec>& points, const std::vector<double>& nodes, double t) {
    assert(points.size() == 4 && nodes.size() == 4);
    Tableau tableau = aitken(points, nodes, t);
    auto& p = tableau.columns;
    const double w = (t - nodes[1]) / (nodes[2] - nodes[1]);
    p[3][0] = p[2][0] + w * (p[2][1] - p[2][0]);
    tableau.weights[3][0] = w;
    tableau.scheme = &barryGoldmanScheme;
    return tableau;
}

namespace {

/// Where the data ends, a ghost point stands in: the one that gives the end tangent which the curve has.
Tableau barryGoldmanOnPiece(const Fit& fit, double t) {
    const Nodes& nodes = fit.nodes;
    const std::size_t index = fit.curve.pieceIndexAt(t), i = fit.firstNodeOf(index);
    const Piece piece = fit.curve.piece(index);
    const double step = nodes.step(i);
    std::vector<Vec> points{piece.end() - 2.0 * piece.at(piece.t0, 1, step), piece.start(), piece.end(),
                            piece.start() + 2.0 * piece.at(piece.t1, 1, step)};
    std::vector<double> times{piece.t0 - step, piece.t0, piece.t1, piece.t1 + step};
    if (nodes.closed || i > 0) {
        points[0] = nodes.point(nodes.intervalBefore(i));
        times[0] = piece.t0 - nodes.step(nodes.intervalBefore(i));
    }
    if (const std::size_t next = nodes.wrapped(i + 1); next < nodes.intervals()) {
        points[3] = nodes.point(next + 1);
        times[3] = piece.t1 + nodes.step(next);
    }
    Tableau tableau = barryGoldman(points, times, t);
    tableau.first = long(i) - 1;
    return tableau;
}

/// The apex traces the cubic that leaves along one parabola and arrives along the other.
Curve pyramidCurve(const Tableau& tableau, IndexRange points) {
    if (points.last - points.first < 4)
        return aitkenScheme.trace(tableau, points);
    const std::vector<double>& t = tableau.nodes;
    const std::vector<Vec>& p = tableau.columns[0];
    auto block = std::make_shared<PieceBlock>();
    block->addHermite(t[1], t[2], p[1], entryCurve(tableau, 2, 0).at(t[1], 1),
                      entryCurve(tableau, 2, 1).at(t[2], 1), p[2]);
    return Curve({block});
}

} // namespace

const Scheme barryGoldmanScheme{.base = Scheme::Base::Data, .at = barryGoldmanOnPiece, .trace = pyramidCurve};

} // namespace batten
