#pragma once

#include "curves/support/double_double.h"
#include "curves/support/vec.h"

#include <cassert>
#include <span>
#include <vector>

namespace batten {

/// A PreciseVec is a vector whose coordinates have about 32 digits.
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

/// A NewtonBasis is the polynomials ω₀ = 1 and ωₖ₊₁ = ωₖ · (t − nodeₖ) · scaleₖ. Its nodes are in Leja order: each
/// is the parameter value at which ωₖ is largest. The scales keep every ωₖ near 1 there, so the basis is well
/// conditioned on the data however that is spaced.
struct NewtonBasis {
    std::vector<double> nodes;
    /// The scales are powers of two, so that scaling does not round.
    std::vector<double> scales;
    /// The sources say where in the data each node came from.
    std::vector<std::size_t> sources;

    /// This chooses the nodes from `times`, and throws unless degree + 1 of those are distinct.
    NewtonBasis(std::span<const double> times, int degree);
    /// This makes the textbook's basis, with the nodes in the order given and no scaling.
    explicit NewtonBasis(std::span<const double> times)
        : nodes(times.begin(), times.end()), scales(times.size() - 1, 1.0) {}

    /// This returns the basis with each node twice in a row. It needs two nodes or more.
    NewtonBasis doubled() const;

    /// Factor k is (t − nodeₖ) · scaleₖ, with no rounding.
    DoubleDouble factor(std::size_t k, double t) const {
        const DoubleDouble gap = exactSum(t, -nodes[k]);
        return {gap.high * scales[k], gap.low * scales[k]};
    }
};

/// A Polynomial is a polynomial curve in Newton's form, in double-double arithmetic. It is the one stable
/// evaluation behind every polynomial method.
class Polynomial {
public:
    Polynomial(NewtonBasis basis, std::vector<PreciseVec> coefficients)
        : basis_(std::move(basis)), coefficients_(std::move(coefficients)) {}
    /// This makes the polynomial through the points at these times, which must all differ.
    static Polynomial through(std::span<const double> times, std::span<const Vec> points);

    /// This makes the polynomial of degree 2n + 1 that also has these slopes at the n + 1 points.
    static Polynomial through(std::span<const double> times, std::span<const Vec> points,
                              std::span<const Vec> slopes);

    int degree() const { return int(coefficients_.size()) - 1; }
    const std::vector<double>& nodes() const { return basis_.nodes; }

    PreciseVec precise(double t) const;
    /// This returns the derivative of the given order with respect to t / unit, and at order 0 the point itself.
    Vec at(double t, int order = 0, double unit = 1) const;
    /// This returns the first such derivative at t + beyond, a sum that is not rounded.
    Vec slopeAt(double t, double beyond, double unit) const;
    /// This returns the polynomial's Bézier points on [t0, t1].
    std::vector<PreciseVec> bezier(double t0, double t1) const;
    /// This returns the coefficients a₀ … aₙ in powers of t − origin.
    std::vector<Vec> monomial(double origin = 0) const;

private:
    NewtonBasis basis_;
    std::vector<PreciseVec> coefficients_;
};

} // namespace batten
