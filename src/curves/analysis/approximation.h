#pragma once

#include "curves/analysis/conditioning.h"
#include "curves/support/formula.h"

namespace batten {

/// A Truth is the function that a curve's points were sampled from, in terms of the curve's own t.
class Truth {
public:
    /// This matches a formula to a fit, whose points have their nodes as their `times`. It is empty unless the
    /// parameter values are those nodes, or a scaled copy of them.
    static std::optional<Truth> behind(const Fit& fit, const Formula& formula);

    /// This returns the function's own variable at the curve's t.
    double nodeFor(double t) const { return scale_ == 1 && from_ == to_ ? t : to_ + (t - from_) * scale_; }
    Vec at(double t) const { return formula_.at(nodeFor(t)); }

private:
    Truth(Formula formula, double from, double to, double scale)
        : formula_(std::move(formula)), from_(from), to_(to), scale_(scale) {}

    Formula formula_;
    double from_, to_, scale_;
};

/// A Miss is the largest error ‖x(t) − f(t)‖ that a search finds, and where it is. At a pole it is infinite.
struct Miss : Peak {
    /// This is set if the function has no value on some part of the range, which the search then passes over.
    bool hasGaps = false;
};
Miss largestMiss(const Fit& fit, const Truth& truth);

/// The search takes at least this many steps to cross the range, however the nodes lie.
constexpr int searchSteps = 4096;
/// This returns the search's widest step, in the function's own variable. The search can miss a spike that is
/// narrower.
double searchSpacing(const Fit& fit, const Truth& truth);

// These two need one polynomial through the points. A doubled node counts twice.

/// The node polynomial is ω(t) = Π (t − tᵢ), and its peak is the largest |ω|.
double nodePolynomial(const Fit& fit, double t);
Peak nodePolynomialPeak(const Fit& fit);

} // namespace batten
