#pragma once

#include "curves/fitting/nodes.h"
#include "curves/geometry/polynomial.h"
#include "curves/support/linear_algebra.h"

namespace batten {

/// Gives the highest degree that the nodes allow: one less than the number of distinct parameter values, up to the
/// limit.
int highestFitDegree(const Nodes& nodes);

/// LeastSquares holds the QR factorisation behind a fit. Its basis is Newton's on Leja nodes, which is well
/// conditioned on the data.
class LeastSquares {
public:
    /// Throws, with the highest degree possible, if the parameter values do not allow this one.
    LeastSquares(const Nodes& nodes, int degree);

    /// Gives the best polynomial for these points. It is good to about 30 digits, by refinement with residuals in
    /// double-double.
    Polynomial fit(const SharedArray<Vec>& points) const;
    /// Gives the weight of each point in the fit's value at t.
    std::vector<double> weightsAt(double t) const;
    /// Gives the root mean square error of the best fit of each degree, from 0 up to this one.
    std::vector<double> errorByDegree(const SharedArray<Vec>& points) const;

private:
    void fillRow(double t, std::span<double> row) const;

    std::vector<double> times_;
    NewtonBasis basis_;
    Matrix factor_;
};

} // namespace batten
