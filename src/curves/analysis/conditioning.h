#pragma once

#include "curves/fitting/fit.h"
#include "curves/methods/lagrange.h"
#include "curves/methods/least_squares.h"

namespace batten {

struct Peak {
    double t = 0;
    double value = 0;
};

/// The largest value of f, which must have at most one summit between a station and the next but one.
Peak findPeak(const std::function<double(double)>& f, std::span<const double> stations);

/// The functions φᵢ with x(t) = Σ φᵢ(t) pᵢ, for a method that is linear in its inputs.
class CardinalBasis {
public:
    /// Each function costs a fit, so the work grows with the square of the count.
    static constexpr std::size_t mostKnots = 1000;
    static bool existsFor(const Fit& fit) { return fit.method->has(Linear) && fit.knots.size() <= mostKnots; }

    explicit CardinalBasis(const Fit& fit);

    std::vector<double> at(double t) const;
    /// Σ |φᵢ(t)|: how far the curve can move when every input moves by 1.
    double lebesgue(double t) const;
    Peak lebesgueConstant() const;
    const std::vector<double>& stations() const { return stations_; }
    const std::vector<double>& lebesgueAtStations() const;

private:
    std::size_t count_;
    std::vector<double> stations_;
    mutable std::vector<double> lebesgueAtStations_;
    std::optional<LagrangeBasis> lagrange_;
    std::optional<LeastSquares> leastSquares_;
    /// Three functions to a curve, as its x, y and z.
    std::vector<Curve> responses_;
};

/// φⱼ, as the x of a curve.
Curve cardinalFunction(const Fit& fit, std::size_t knot);

/// Where, and by how much per unit of the perturbation, the curve moves most at equal t.
Peak amplification(const Fit& fit, const Perturbation& perturbation);

/// A warning if rounding the data to double precision can alone move the curve visibly.
std::optional<std::string> roundingWarning(const Fit& fit, const std::function<double()>& lebesgueConstant);

} // namespace batten
