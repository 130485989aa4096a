#pragma once

#include "curves/fitting/fit.h"

namespace batten {

/// A triangular scheme at one t. Entry i of column r is (1 − w) times entry i of column r − 1 plus w times
/// entry i + 1, with w = weights[r][i]. The last column holds the point on the curve.
struct Tableau {
    const Scheme* scheme;
    std::vector<std::vector<Vec>> columns;
    /// Empty for column 0, the data.
    std::vector<std::vector<double>> weights;
    /// The parameter values of column 0; for de Casteljau's scheme, the two ends of the piece.
    std::vector<double> nodes;
    /// The number of the first entry of column 0: a knot, or a Bézier point counted along the whole curve.
    long first = 0;

    /// With column 0 filled in, and room for the rest.
    Tableau(const Scheme& filler, std::vector<Vec> data, std::vector<double> times);

    int depth() const { return int(columns.size()) - 1; }
};

/// How a method constructs its point at t.
struct Scheme {
    /// Whether column 0 is a piece's Bézier points, and not the data.
    bool onPolygon;
    Tableau (*at)(const Fit&, double t);
    /// The curve that the entry made of these points of column 0 traces as t varies.
    Curve (*trace)(const Tableau&, IndexRange points);
};

Tableau tableauAt(const Fit& fit, double t);

/// The curve that an entry traces as t varies. It has the degree of its column.
Curve entryCurve(const Tableau& tableau, int column, int index);

/// The number of a piece's first Bézier point, when neighbouring pieces share their common one.
std::size_t firstControlOf(const Curve& curve, std::size_t piece);

} // namespace batten
