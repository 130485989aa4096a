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
    /// For a scheme that runs on weighted points: the weight that each entry has as a point.
    std::vector<std::vector<double>> masses;
    /// The parameter values of column 0. For de Casteljau's scheme they are the two ends of the piece, and for de
    /// Boor's the knots round the span.
    std::vector<double> nodes;
    /// The number of the first entry of column 0: a knot, a control point, or a Bézier point counted along the
    /// whole curve.
    long first = 0;

    /// With column 0 filled in, and room for the rest.
    Tableau(const Scheme& filler, std::vector<Vec> data, std::vector<double> times);

    Tableau(const Scheme& filler, std::span<const Weighted> data, std::vector<double> times);

    /// Makes entry i of column r the blend (1 − α) of one parent and α of the other, in homogeneous form.
    void blendParents(std::size_t r, std::size_t i, double alpha);
    std::vector<Weighted> weightedData(IndexRange points) const;

    int depth() const { return int(columns.size()) - 1; }
    bool holdsDifferences() const;
};

/// How a method constructs its point at t.
struct Scheme {
    /// What column 0 holds: the data, a piece's Bézier points, or a span's control points.
    /// Newton's table is the odd one: its entries are divided differences, the same at every t, and not points.
    enum class Base { Data, Polygon, Controls, Differences } base;
    Tableau (*at)(const Fit&, double t);
    /// The curve that the entry made of these points of column 0 traces as t varies.
    Curve (*trace)(const Tableau&, IndexRange points);
};

inline bool Tableau::holdsDifferences() const {
    return scheme->base == Scheme::Base::Differences;
}

Tableau tableauAt(const Fit& fit, double t);

/// The curve that an entry traces as t varies. It has the degree of its column.
Curve entryCurve(const Tableau& tableau, int column, int index);

} // namespace batten
