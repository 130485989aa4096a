#include "curves/systems.h"

#include "curves/bezier.h"

namespace batten {
namespace {

std::size_t unknownCount(const Fit& fit) {
    return fit.curve.piece(0).stored.size();
}

void fillCollocationRow(const Fit& fit, std::size_t knot, std::span<double> row) {
    const double t = fit.knots.t[knot];
    if (fit.method->form == Form::Horner) {
        for (std::size_t j = 0; j < row.size(); ++j)
            row[j] = std::pow(t, double(j));
        return;
    }
    const std::vector<double> basis = bernsteinBasis(int(row.size()) - 1, fit.curve.fractionAt(t));
    std::copy(basis.begin(), basis.end(), row.begin());
}

} // namespace

bool hasCollocationMatrix(const Method& method) {
    return method.has(OnePolynomial) && !method.has(ControlPoints) &&
           (method.form == Form::Casteljau || method.form == Form::Horner);
}

Matrix collocationMatrix(const Fit& fit) {
    Matrix matrix(fit.knots.size(), unknownCount(fit));
    for (std::size_t i = 0; i < matrix.rows; ++i)
        fillCollocationRow(fit, i, matrix.row(i));
    return matrix;
}

double collocationCondition(const Fit& fit) {
    const auto fillRow = [&](std::size_t knot, std::span<double> row) { fillCollocationRow(fit, knot, row); };
    return conditionNumber(triangularFactor(fit.knots.size(), unknownCount(fit), fillRow));
}

} // namespace batten
