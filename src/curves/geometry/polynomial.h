#pragma once

#include "curves/support/double_double.h"
#include "curves/support/vec.h"

#include <cassert>
#include <span>
#include <vector>

namespace batten {

struct PreciseVec {
    DoubleDouble x, y, z;

    PreciseVec() = default;
    PreciseVec(const Vec& v) : x(v.x), y(v.y), z(v.z) {}
    PreciseVec(DoubleDouble a, DoubleDouble b, DoubleDouble c) : x(a), y(b), z(c) {}
    Vec rounded() const { return {x.high, y.high, z.high}; }
    PreciseVec operator+(const PreciseVec& o) const { return {x + o.x, y + o.y, z + o.z}; }
    PreciseVec operator-(const PreciseVec& o) const { return {x - o.x, y - o.y, z - o.z}; }
    PreciseVec operator*(DoubleDouble s) const { return {x * s, y * s, z * s}; }
};

/// Newton's basis ω₀ = 1, ωₖ₊₁ = ωₖ · (t − nodeₖ) · scaleₖ, on nodes in Leja order: each is the parameter value
/// at which ωₖ is largest. The scales keep every ωₖ near 1 there, so the basis is well conditioned on the data
/// however it is spaced.
struct NewtonBasis {
    std::vector<double> nodes;
    /// Powers of two, so that scaling does not round.
    std::vector<double> scales;
    /// Where in the data each node came from.
    std::vector<std::size_t> sources;

    /// Needs degree + 1 distinct values in `times`.
    NewtonBasis(std::span<const double> times, int degree);
    /// The textbook's basis: in the order given, and not scaled.
    explicit NewtonBasis(std::span<const double> times)
        : nodes(times.begin(), times.end()), scales(times.size() - 1, 1.0) {}

    /// Each node twice in a row. Needs two nodes or more.
    NewtonBasis doubled() const;

    DoubleDouble factor(std::size_t k, double t) const {
        const DoubleDouble gap = exactSum(t, -nodes[k]);
        return {gap.high * scales[k], gap.low * scales[k]};
    }
};

/// The one stable evaluation behind every polynomial method: Newton's form in double-double arithmetic.
class Polynomial {
public:
    Polynomial(NewtonBasis basis, std::vector<PreciseVec> coefficients)
        : basis_(std::move(basis)), coefficients_(std::move(coefficients)) {}
    /// The interpolant. The values of `times` must differ.
    static Polynomial through(std::span<const double> times, std::span<const Vec> points);

    /// The one of degree 2n + 1 that has these derivatives there too.
    static Polynomial through(std::span<const double> times, std::span<const Vec> points,
                              std::span<const Vec> slopes);

    int degree() const { return int(coefficients_.size()) - 1; }
    const std::vector<double>& nodes() const { return basis_.nodes; }

    PreciseVec precise(double t) const;
    /// The derivative of the given order with respect to t / unit.
    Vec at(double t, int order = 0, double unit = 1) const;
    /// The first such derivative at t + beyond, a sum that is not rounded.
    Vec slopeAt(double t, double beyond, double unit) const;
    /// Bézier points on [t0, t1].
    std::vector<PreciseVec> bezier(double t0, double t1) const;
    /// a₀ … aₙ in powers of t − origin.
    std::vector<Vec> monomial(double origin = 0) const;

private:
    NewtonBasis basis_;
    std::vector<PreciseVec> coefficients_;
};

} // namespace batten
