#pragma once

#include "curves/analysis/conditioning.h"
#include "curves/support/formula.h"

namespace batten {

/// The function that a curve was sampled from, in terms of the curve's own t.
class Truth {
public:
    /// The nodes are the points' `times`. Empty unless the parameter values are those, or a scaled copy of them.
    static std::optional<Truth> behind(const Fit& fit, const Formula& formula);

    /// The function's own variable, at the curve's t.
    double nodeFor(double t) const { return scale_ == 1 && from_ == to_ ? t : to_ + (t - from_) * scale_; }
    Vec at(double t) const { return formula_.at(nodeFor(t)); }

private:
    Truth(Formula formula, double from, double to, double scale)
        : formula_(std::move(formula)), from_(from), to_(to), scale_(scale) {}

    Formula formula_;
    double from_, to_, scale_;
};

/// The largest ‖x(t) − f(t)‖ that a search finds, and where it is. At a pole it is infinite.
struct Miss : Peak {
    /// Whether the function has no value on some part of the range, which is then passed over.
    bool hasGaps = false;
};
Miss largestMiss(const Fit& fit, const Truth& truth);

/// That search takes at least so many steps to cross the range, however the nodes lie.
constexpr int searchSteps = 4096;
/// Its widest step, in the function's own variable. It can miss a spike that is narrower.
double searchSpacing(const Fit& fit, const Truth& truth);

// These two need one polynomial through the points. A doubled node counts twice.

/// ω(t) = Π (t − tᵢ).
double nodePolynomial(const Fit& fit, double t);
Peak nodePolynomialPeak(const Fit& fit);

} // namespace batten
