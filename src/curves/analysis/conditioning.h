#pragma once

#include "curves/fitting/fit.h"
#include "curves/methods/lagrange.h"
#include "curves/methods/least_squares.h"

namespace batten {

/// A Peak is the largest value of a function, and the t at which it is reached.
struct Peak {
    double t = 0;
    double value = 0;
};

/// This finds the largest value of f, from samples at the stations. The function must have at most one summit
/// between a station and the next but one.
Peak findPeak(const std::function<double(double)>& f, std::span<const double> stations);

/// A CardinalBasis is the functions φᵢ with x(t) = Σ φᵢ(t) pᵢ, so that φᵢ is the weight of point i. Only a method
/// that is linear in its inputs has one.
class CardinalBasis {
public:
    /// This is the most points for which a basis is made. Each function costs a fit, so the work grows with the
    /// square of the count.
    static constexpr std::size_t mostNodes = 1000;
    static bool existsFor(const Fit& fit) { return fit.method->has(Linear) && fit.nodes.size() <= mostNodes; }

    explicit CardinalBasis(const Fit& fit);

    std::vector<double> at(double t) const;
    /// The Lebesgue function Σ |φᵢ(t)| is how far the curve can move when every input moves by 1. Its peak is the
    /// Lebesgue constant.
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
    /// Each of these curves holds three functions, as its x, y and z.
    std::vector<Curve> responses_;
};

/// This returns one point's function φⱼ, as the x of a curve.
Curve cardinalFunction(const Fit& fit, std::size_t node);

/// This finds where a perturbation moves the curve most, at equal t, and by how many times its own size.
Peak amplification(const Fit& fit, const Perturbation& perturbation);

/// This returns a warning if rounding the data to double precision can alone move the curve visibly.
std::optional<std::string> roundingWarning(const Fit& fit, const std::function<double()>& lebesgueConstant);

} // namespace batten
