#include "curves/geometry/polynomial.h"

#include "curves/support/error.h"

namespace batten {

NewtonBasis::NewtonBasis(std::span<const double> times, int degree) {
    assert(degree >= 0 && std::size_t(degree) < times.size());
    std::vector<double> sizes(times.size(), 1.0); // |ωₖ| at every parameter value
    std::size_t largest = 0;
    for (int k = 0; k <= degree; ++k) {
        nodes.push_back(times[largest]);
        sources.push_back(largest);
        if (k == degree)
            break;
        for (std::size_t i = 0; i < times.size(); ++i)
            sizes[i] *= std::abs(times[i] - nodes.back());
        largest = std::size_t(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
        if (!std::isnormal(sizes[largest]))
            fail("The parameter values are too close together for a polynomial of degree {}.", degree);
        scales.push_back(std::ldexp(1.0, -std::ilogb(sizes[largest])));
        for (double& size : sizes)
            size *= scales.back();
    }
}

NewtonBasis NewtonBasis::doubled() const {
    assert(nodes.size() >= 2);
    NewtonBasis twice = *this;
    for (std::size_t k = nodes.size(); k-- > 0;) {
        twice.nodes.insert(twice.nodes.begin() + std::ptrdiff_t(k), nodes[k]);
        twice.sources.insert(twice.sources.begin() + std::ptrdiff_t(k), sources[k]);
        // The last node has no scale, so its double takes the one before.
        twice.scales.insert(twice.scales.begin() + std::ptrdiff_t(k), scales[std::min(k, scales.size() - 1)]);
    }
    return twice;
}

Polynomial Polynomial::through(std::span<const double> times, std::span<const Vec> points) {
    assert(points.size() == times.size());
    NewtonBasis basis(times, int(times.size()) - 1);
    std::vector<PreciseVec> differences;
    differences.reserve(basis.sources.size());
    for (const std::size_t source : basis.sources)
        differences.emplace_back(points[source]);
    for (std::size_t k = 0; k + 1 < differences.size(); ++k)
        for (std::size_t i = k + 1; i < differences.size(); ++i)
            differences[i] = (differences[i] - differences[k]) * (1.0 / basis.factor(k, basis.nodes[i]));
    return {std::move(basis), std::move(differences)};
}

Polynomial Polynomial::through(std::span<const double> times, std::span<const Vec> points,
                               std::span<const Vec> slopes) {
    assert(points.size() == times.size() && slopes.size() == times.size());
    NewtonBasis basis = NewtonBasis(times, int(times.size()) - 1).doubled();
    // Entries 2i and 2i + 1 are the value and slope, at node i, of what is left to fit. Each step takes away a
    // coefficient and divides by a factor.
    std::vector<PreciseVec> rest;
    rest.reserve(basis.sources.size());
    for (const std::size_t source : basis.sources)
        rest.emplace_back(rest.size() % 2 == 0 ? points[source] : slopes[source]);
    for (std::size_t k = 0; k + 1 < rest.size(); ++k) {
        if (k % 2 == 0) // at the factor's own root, the quotient is the slope
            rest[k + 1] = rest[k + 1] * (1 / basis.scales[k]);
        for (std::size_t i = k + 2 - k % 2; i < rest.size(); i += 2) {
            const DoubleDouble inverse = 1.0 / basis.factor(k, basis.nodes[i]);
            rest[i] = (rest[i] - rest[k]) * inverse;
            rest[i + 1] = (rest[i + 1] - rest[i] * basis.scales[k]) * inverse;
        }
    }
    return {std::move(basis), std::move(rest)};
}

PreciseVec Polynomial::precise(double t) const {
    PreciseVec value = coefficients_.back();
    for (std::size_t k = coefficients_.size() - 1; k-- > 0;)
        value = value * basis_.factor(k, t) + coefficients_[k];
    return value;
}

Vec Polynomial::at(double t, int order, double unit) const {
    if (order == 0)
        return precise(t).rounded();
    if (order == 1)
        return slopeAt(t, 0, unit);
    if (order > degree())
        return Vec(0);
    // Leibniz's rule applied to each step of Horner's scheme.
    std::vector<PreciseVec> derivatives(std::size_t(order) + 1);
    derivatives[0] = coefficients_.back();
    for (std::size_t k = coefficients_.size() - 1; k-- > 0;) {
        const DoubleDouble factor = basis_.factor(k, t), slope = basis_.scales[k] * unit;
        for (std::size_t d = derivatives.size() - 1; d > 0; --d)
            derivatives[d] = derivatives[d] * factor + derivatives[d - 1] * (slope * double(d));
        derivatives[0] = derivatives[0] * factor + coefficients_[k];
    }
    return derivatives.back().rounded();
}

Vec Polynomial::slopeAt(double t, double beyond, double unit) const {
    PreciseVec value = coefficients_.back(), slope;
    for (std::size_t k = coefficients_.size() - 1; k-- > 0;) {
        const DoubleDouble factor = basis_.factor(k, t) + beyond * basis_.scales[k];
        slope = slope * factor + value * (basis_.scales[k] * unit);
        value = value * factor + coefficients_[k];
    }
    return slope.rounded();
}

std::vector<PreciseVec> Polynomial::bezier(double t0, double t1) const {
    // Horner's scheme again: a Bézier curve times the line (1 − u) f₀ + u f₁ is one of the next degree.
    std::vector<PreciseVec> points{coefficients_.back()};
    for (std::size_t k = coefficients_.size() - 1; k-- > 0;) {
        const std::size_t n = points.size();
        const DoubleDouble f0 = basis_.factor(k, t0) / double(n), f1 = basis_.factor(k, t1) / double(n);
        points.emplace_back();
        for (std::size_t j = n; j > 0; --j)
            points[j] = points[j] * (f0 * double(n - j)) + points[j - 1] * (f1 * double(j)) + coefficients_[k];
        points[0] = points[0] * (f0 * double(n)) + coefficients_[k];
    }
    return points;
}

std::vector<Vec> Polynomial::monomial(double origin) const {
    std::vector<PreciseVec> powers{coefficients_.back()};
    for (std::size_t k = coefficients_.size() - 1; k-- > 0;) {
        const DoubleDouble atOrigin = basis_.factor(k, origin);
        powers.emplace_back();
        for (std::size_t j = powers.size() - 1; j > 0; --j)
            powers[j] = powers[j] * atOrigin + powers[j - 1] * basis_.scales[k];
        powers[0] = powers[0] * atOrigin + coefficients_[k];
    }
    std::vector<Vec> rounded(powers.size());
    std::transform(powers.begin(), powers.end(), rounded.begin(), [](const PreciseVec& a) { return a.rounded(); });
    return rounded;
}

} // namespace batten
