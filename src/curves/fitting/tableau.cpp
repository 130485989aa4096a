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

Tableau tableauAt(const Fit& fit, double t) {
    return (fit.knots.size() == 1 ? aitkenScheme : *fit.method->working.scheme).at(fit, t);
}

Curve entryCurve(const Tableau& tableau, int column, int index) {
    return tableau.scheme->trace(tableau, {std::size_t(index), std::size_t(index) + std::size_t(column) + 1});
}

std::size_t firstControlOf(const Curve& curve, std::size_t piece) {
    return piece * std::size_t(curve.piece(0).degree()); // only the last piece can have another degree
}

} // namespace batten
