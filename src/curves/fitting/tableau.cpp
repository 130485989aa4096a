#include "curves/fitting/tableau.h"

#include "curves/methods/aitken.h"

namespace batten {

Tableau::Tableau(const Scheme& filler, std::vector<Vec> data, std::vector<double> times)
    : scheme(&filler), columns{std::move(data)}, weights(1), nodes(std::move(times)) {
    for (std::size_t count = columns[0].size() - 1; count > 0; --count) {
        columns.emplace_back(count);
        weights.emplace_back(count);
    }
}

Tableau::Tableau(const Scheme& filler, std::span<const Weighted> data, std::vector<double> times)
    : Tableau(filler, std::vector<Vec>(data.size()), std::move(times)) {
    for (const std::vector<Vec>& column : columns)
        masses.emplace_back(column.size());
    for (std::size_t i = 0; i < data.size(); ++i) {
        columns[0][i] = data[i].point;
        masses[0][i] = data[i].weight;
    }
}

void Tableau::blendParents(std::size_t r, std::size_t i, double alpha) {
    assert(r > 0 && r < masses.size() && i < masses[r].size());
    const Weighted left{columns[r - 1][i], masses[r - 1][i]}, right{columns[r - 1][i + 1], masses[r - 1][i + 1]};
    const Weighted entry = blend(left, right, alpha);
    columns[r][i] = entry.point;
    masses[r][i] = entry.weight;
    weights[r][i] = alpha * (right.weight / entry.weight);
}

std::vector<Weighted> Tableau::weightedData(IndexRange points) const {
    std::vector<Weighted> data;
    for (std::size_t i = points.first; i < points.last; ++i)
        data.push_back({columns[0][i], masses[0][i]});
    return data;
}

Tableau tableauAt(const Fit& fit, double t) {
    return (fit.nodes.size() == 1 ? aitkenScheme : *fit.method->derivation.scheme).at(fit, t);
}

Curve entryCurve(const Tableau& tableau, int column, int index) {
    return tableau.scheme->trace(tableau, {std::size_t(index), std::size_t(index) + std::size_t(column) + 1});
}

} // namespace batten
