#pragma once

#include "curves/fitting/fit.h"

namespace batten {

/// A Tableau is a triangular scheme at one t. Entry i of column r is (1 − w) times entry i of column r − 1 plus w
/// times entry i + 1, with w = weights[r][i]. The last column holds the point on the curve.
struct Tableau {
    const Scheme* scheme;
    std::vector<std::vector<Vec>> columns;
    /// Column 0 is the data, and has no weights.
    std::vector<std::vector<double>> weights;
    /// In a scheme that runs on weighted points, this is the weight that each entry has as a point.
    std::vector<std::vector<double>> masses;
    /// These are the parameter values of column 0. For de Casteljau's scheme they are the two ends of the piece,
    /// and for de Boor's the knots round the span.
    std::vector<double> nodes;
    /// This is the number of the first entry of column 0: a node, a control point, or a Bézier point counted along
    /// the whole curve.
    long first = 0;

    /// These fill in column 0, and make room for the rest.
    Tableau(const Scheme& filler, std::vector<Vec> data, std::vector<double> times);

    Tableau(const Scheme& filler, std::span<const Weighted> data, std::vector<double> times);

    /// Makes entry i of column r the blend (1 − α) of one parent and α of the other, in homogeneous form.
    void blendParents(std::size_t r, std::size_t i, double alpha);
    /// Gives these entries of column 0 with their masses.
    std::vector<Weighted> weightedData(IndexRange points) const;

    int depth() const { return int(columns.size()) - 1; }
    bool holdsDifferences() const;
};

/// A Scheme is how a method constructs its point at t.
struct Scheme {
    /// The base is what column 0 holds: the data, a piece's Bézier points, or a span's control points. Newton's
    /// table is the odd one: its entries are divided differences, the same at every t, and not points.
    enum class Base { Data, Polygon, Controls, Differences } base;
    Tableau (*at)(const Fit&, double t);
    /// Gives the curve that the entry made of these points of column 0 traces as t varies.
    Curve (*trace)(const Tableau&, IndexRange points);
};

inline bool Tableau::holdsDifferences() const {
    return scheme->base == Scheme::Base::Differences;
}

/// Runs the scheme of the fit's method at t.
Tableau tableauAt(const Fit& fit, double t);

/// Gives the curve that an entry traces as t varies. It has the degree of its column.
Curve entryCurve(const Tableau& tableau, int column, int index);

} // namespace batten
