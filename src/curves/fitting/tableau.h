#pragma once

#include "curves/fitting/fit.h"

namespace batten {

/// A triangular scheme at one t. Entry i of column r is (1 − w) times entry i of column r − 1 plus w times
/// entry i + 1, with w = weights[r][i]. The last column holds the point on the curve.
struct Tableau {
    Scheme scheme;
    std::vector<std::vector<Vec>> columns;
    /// Empty for column 0, the data.
    std::vector<std::vector<double>> weights;
    /// The parameter values of column 0; for de Casteljau's scheme, the two ends of the piece.
    std::vector<double> nodes;
    /// The number of the first entry of column 0: a knot, or a Bézier point counted along the whole curve.
    long first = 0;

    int depth() const { return int(columns.size()) - 1; }
};

Tableau tableauAt(const Fit& fit, double t);

/// The curve that an entry traces as t varies. It has the degree of its column.
Curve entryCurve(const Tableau& tableau, int column, int index);

/// The number of a piece's first Bézier point, when neighbouring pieces share their common one.
std::size_t firstControlOf(const Curve& curve, std::size_t piece);

} // namespace batten
