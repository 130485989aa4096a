// The B-spline basis, by the recurrence of Cox and de Boor. Nᵢ⁰ is 1 on span i and 0 elsewhere, and
//
//     Nᵢʳ = αᵢ Nᵢʳ⁻¹ + (1 − αᵢ₊₁) Nᵢ₊₁ʳ⁻¹,   αᵢ = (t − uᵢ) / (uᵢ₊ᵣ − uᵢ)
//
// Each function hands the share α of itself to one function of the next degree, and the rest to another. So none is
// negative, and their sum stays 1.

#include "curves/methods/cox_de_boor.h"

#include <numeric>

namespace batten {

std::vector<double> splineBasis(const KnotVector& knots, long k, double t) {
    assert(knots[k] < knots[k + 1]);
    std::vector<double> values{1};
    for (long r = 1; r <= knots.degree(); ++r) {
        double handedOn = 0;
        for (long j = 0; j < r; ++j) {
            const long i = k - r + 1 + j;
            const double alpha = (t - knots[i]) / (knots[i + r] - knots[i]), lower = values[std::size_t(j)];
            values[std::size_t(j)] = handedOn + (1 - alpha) * lower;
            handedOn = alpha * lower;
        }
        values.push_back(handedOn);
    }
    return values;
}

std::vector<double> rationalBasis(const BSpline& spline, long k, double t) {
    std::vector<double> values = splineBasis(spline.knots, k, t);
    if (spline.weights.empty())
        return values;
    for (long j = 0; j <= spline.degree(); ++j)
        values[std::size_t(j)] *= spline.control(k - spline.degree() + j).weight / spline.control(k).weight;
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    for (double& value : values)
        value /= sum;
    return values;
}

double shareOfPoint(const BSpline& spline, std::size_t point, double t) {
    const long k = spline.knots.spanAt(t);
    const std::vector<double> values = rationalBasis(spline, k, t);
    double share = 0;
    for (long j = 0; j <= spline.degree(); ++j)
        share += spline.knots.pointAt(k - spline.degree() + j) == point ? values[std::size_t(j)] : 0;
    return share;
}

} // namespace batten
