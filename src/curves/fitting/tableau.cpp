#include "curves/fitting/tableau.h"

namespace batten {
namespace {

double weightAt(const Tableau& tableau, std::size_t column, std::size_t i, double t) {
    const std::vector<double>& nodes = tableau.nodes;
    const auto between = [&](std::size_t a, std::size_t b) { return (t - nodes[a]) / (nodes[b] - nodes[a]); };
    if (tableau.scheme == Scheme::Casteljau)
        return nodes[1] > nodes[0] ? between(0, 1) : 0;
    // Barry and Goldman follow Aitken for two columns, then blend the two parabolas over the middle interval.
    return tableau.scheme == Scheme::BarryGoldman && column == 3 ? between(1, 2) : between(i, i + column);
}

Tableau filled(Scheme scheme, std::vector<Vec> data, std::vector<double> nodes, long first, double t) {
    Tableau tableau{scheme, {std::move(data)}, {{}}, std::move(nodes), first};
    for (std::size_t r = 1; tableau.columns.back().size() > 1; ++r) {
        std::vector<Vec> column;
        std::vector<double> weights;
        const std::vector<Vec>& parents = tableau.columns.back();
        for (std::size_t i = 0; i + 1 < parents.size(); ++i) {
            weights.push_back(weightAt(tableau, r, i, t));
            column.push_back(parents[i] + weights.back() * (parents[i + 1] - parents[i]));
        }
        tableau.columns.push_back(std::move(column));
        tableau.weights.push_back(std::move(weights));
    }
    return tableau;
}

/// Where the data ends, a ghost point stands in: the one that gives the end tangent which the curve has.
Tableau barryGoldman(const Fit& fit, std::size_t pieceIndex, double t) {
    const Knots& knots = fit.knots;
    const Piece piece = fit.curve.piece(pieceIndex);
    const std::size_t i = pieceIndex + (fit.settings.ends == Ends::Phantom ? 1 : 0);
    const double step = knots.step(i);
    std::vector<Vec> points{piece.end() - 2.0 * piece.at(piece.t0, 1, step), piece.start(), piece.end(),
                            piece.start() + 2.0 * piece.at(piece.t1, 1, step)};
    std::vector<double> nodes{piece.t0 - step, piece.t0, piece.t1, piece.t1 + step};
    if (knots.closed || i > 0) {
        points[0] = knots.point(knots.intervalBefore(i));
        nodes[0] = piece.t0 - knots.step(knots.intervalBefore(i));
    }
    if (const std::size_t next = knots.wrapped(i + 1); next < knots.intervals()) {
        points[3] = knots.point(next + 1);
        nodes[3] = piece.t1 + knots.step(next);
    }
    return filled(Scheme::BarryGoldman, points, nodes, long(i) - 1, t);
}

} // namespace

std::size_t firstControlOf(const Curve& curve, std::size_t piece) {
    return piece * std::size_t(curve.piece(0).degree()); // only the last piece can have another degree
}

Tableau tableauAt(const Fit& fit, double t) {
    if (fit.method->scheme == Scheme::Aitken || fit.knots.size() == 1)
        return filled(Scheme::Aitken, fit.knots.points.positions.toVector(), fit.knots.t.toVector(), 0, t);
    const std::size_t index = fit.curve.pieceIndexAt(t);
    if (fit.method->scheme == Scheme::BarryGoldman)
        return barryGoldman(fit, index, t);
    const Piece piece = fit.curve.piece(index);
    return filled(Scheme::Casteljau, piece.controls(), {piece.t0, piece.t1}, long(firstControlOf(fit.curve, index)),
                  t);
}

Curve entryCurve(const Tableau& tableau, int column, int index) {
    const std::vector<double>& nodes = tableau.nodes;
    const auto first = std::size_t(index), count = std::size_t(column) + 1;
    const std::span<const Vec> points = std::span(tableau.columns[0]).subspan(first, count);
    if (tableau.scheme == Scheme::Casteljau)
        return Curve::fromBezier(nodes[0], nodes[1], points);
    if (tableau.scheme == Scheme::Aitken || column < 3)
        return Curve::fromPolynomial(nodes.front(), nodes.back(),
                                     Polynomial::through(std::span(nodes).subspan(first, count), points));
    auto block = std::make_shared<PieceBlock>();
    block->addHermite(nodes[1], nodes[2], points[1], entryCurve(tableau, 2, 0).at(nodes[1], 1),
                      entryCurve(tableau, 2, 1).at(nodes[2], 1), points[2]);
    return Curve({block});
}

} // namespace batten
